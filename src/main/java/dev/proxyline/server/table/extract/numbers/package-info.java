/**
 * The numbers in a column: their decimal mark, their range, and codes for no answer among them. Start from {@link
 * dev.proxyline.server.table.extract.numbers.NumberColumn}.
 */
@NullMarked
package dev.proxyline.server.table.extract.numbers;

import org.jspecify.annotations.NullMarked;
