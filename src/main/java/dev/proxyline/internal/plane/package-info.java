/**
 * Joins the plane's two halves, which share no code. {@link dev.proxyline.internal.plane.PlaneSolver} finds proxies with the package
 * {@code search}, and {@link dev.proxyline.internal.plane.PlaneVerifier} checks them with the package {@code verify}.
 */
@NullMarked
package dev.proxyline.internal.plane;

import org.jspecify.annotations.NullMarked;
