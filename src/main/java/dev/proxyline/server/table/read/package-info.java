/** From bytes to rows. {@link dev.proxyline.server.table.read.FormatDetector} recognises a file and hands it to its reader. */
@NullMarked
package dev.proxyline.server.table.read;

import org.jspecify.annotations.NullMarked;
