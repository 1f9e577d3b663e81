/**
 * How a request gets in. Its body is first received whole, with no thread or heap held while it arrives. Only then, with
 * its size known, is it admitted as a {@link dev.proxyline.service.Job}.
 */
@NullMarked
package dev.proxyline.web.intake;

import org.jspecify.annotations.NullMarked;
