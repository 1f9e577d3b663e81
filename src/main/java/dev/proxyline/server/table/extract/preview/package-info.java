/** What a table holds, and which parameters to suggest. Start from {@link dev.proxyline.server.table.extract.preview.PreviewBuilder}. */
@NullMarked
package dev.proxyline.server.table.extract.preview;

import org.jspecify.annotations.NullMarked;
