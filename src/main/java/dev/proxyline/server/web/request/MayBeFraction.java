package dev.proxyline.server.web.request;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks a tolerance or a like limit, which programs write as {@code 1/3}. If it comes as a bare JSON number that is the double nearest
 * to a small fraction, it is that fraction.
 */
@Retention(RetentionPolicy.RUNTIME)
public @interface MayBeFraction {}
