/** The front door. Start from {@link dev.proxyline.core.Proxyline}: describe a problem there, and ask it questions. */
@NullMarked
package dev.proxyline.core;

import org.jspecify.annotations.NullMarked;
