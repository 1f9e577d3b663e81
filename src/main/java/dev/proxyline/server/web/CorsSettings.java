package dev.proxyline.server.web;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The origins, or patterns of origins, whose pages may call the service. There are none unless they are set. */
@ConfigurationProperties("proxyline.cors")
record CorsSettings(@DefaultValue List<String> allowedOrigins) {}
