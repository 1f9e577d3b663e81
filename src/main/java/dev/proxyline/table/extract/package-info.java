/** From rows to positions, or to a preview. {@link dev.proxyline.table.extract.TableImport} is the way in. */
@NullMarked
package dev.proxyline.table.extract;

import org.jspecify.annotations.NullMarked;
