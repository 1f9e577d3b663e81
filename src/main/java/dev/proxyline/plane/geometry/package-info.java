/**
 * Internal: the verifier's exact geometry. It may change in any release. {@link dev.proxyline.plane.geometry.Overlay} checks
 * proxies against every voter of a region, and {@link dev.proxyline.plane.geometry.VoterCount} against real voters. The
 * searches use none of it, so a fault in them cannot hide behind the same fault here.
 */
@NullMarked
package dev.proxyline.plane.geometry;

import org.jspecify.annotations.NullMarked;
