/** Rows of cells under a header, alike for every format. */
@NullMarked
package dev.proxyline.table.grid;

import org.jspecify.annotations.NullMarked;
