/** What the check of some proxies on the line finds. Start from {@link dev.proxyline.verify.Review}. */
@NullMarked
package dev.proxyline.verify;

import org.jspecify.annotations.NullMarked;
