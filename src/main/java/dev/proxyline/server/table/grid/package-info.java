/** Rows of cells under a header, alike for every format. */
@NullMarked
package dev.proxyline.server.table.grid;

import org.jspecify.annotations.NullMarked;
