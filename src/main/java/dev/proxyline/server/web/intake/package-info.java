/**
 * How a request gets in, and its answer out. Its body is first received whole, with no thread or heap held while it arrives. Only then, with
 * its size known, is it admitted as a {@link dev.proxyline.server.service.Job}. The answer is written down whole too, and
 * then sent at the client's pace.
 */
@NullMarked
package dev.proxyline.server.web.intake;

import org.jspecify.annotations.NullMarked;
