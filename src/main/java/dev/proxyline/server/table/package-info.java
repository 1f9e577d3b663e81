/**
 * Positions and surveys out of the files that people have. {@code read} turns bytes into a {@code grid} of rows, and {@code extract},
 * where {@code TableImport} is the way in, turns rows into either. This package holds the options and the results.
 * Whatever has two readings is refused, with the option that settles it; see {@link dev.proxyline.server.table.Cause}.
 */
@NullMarked
package dev.proxyline.server.table;

import org.jspecify.annotations.NullMarked;
