/** From rows to positions. Start from {@link dev.proxyline.server.table.extract.positions.PositionExtractor}. */
@NullMarked
package dev.proxyline.server.table.extract.positions;

import org.jspecify.annotations.NullMarked;
