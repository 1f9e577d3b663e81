/**
 * Positions out of the files that people have: CSV, TSV, xlsx and bare lists. {@link dev.proxyline.table.TableImport} is
 * the way in. Whatever has two readings is refused with the option that settles it; nothing is guessed in silence.
 */
@NullMarked
package dev.proxyline.table;

import org.jspecify.annotations.NullMarked;
