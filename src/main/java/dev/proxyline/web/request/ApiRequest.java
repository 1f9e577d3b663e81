package dev.proxyline.web.request;

/** A record that is read from a JSON body by {@link dev.proxyline.web.json.RequestConverter}. */
public interface ApiRequest {}
