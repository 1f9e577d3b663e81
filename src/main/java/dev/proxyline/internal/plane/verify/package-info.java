/**
 * Internal: the verifier's exact geometry. It may change in any release. {@link dev.proxyline.internal.plane.verify.Overlay} checks
 * proxies against every voter of a region, and {@link dev.proxyline.internal.plane.verify.VoterCount} against real voters. The
 * searches use none of it, so a fault in them cannot hide behind the same fault here.
 */
@NullMarked
package dev.proxyline.internal.plane.verify;

import org.jspecify.annotations.NullMarked;
