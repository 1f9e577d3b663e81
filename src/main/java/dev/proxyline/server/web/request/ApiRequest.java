package dev.proxyline.server.web.request;

/** A record that is read from a JSON body by {@link dev.proxyline.server.web.json.RequestConverter}. */
public interface ApiRequest {}
