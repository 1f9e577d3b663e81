/**
 * Which rows count. {@link dev.proxyline.server.table.extract.rows.DataRows} gives those that pass the filters, without titles, notes and totals.
 */
@NullMarked
package dev.proxyline.server.table.extract.rows;

import org.jspecify.annotations.NullMarked;
