/** From rows to positions, to a survey, or to a preview. {@link dev.proxyline.server.table.extract.TableImport} is the way in. */
@NullMarked
package dev.proxyline.server.table.extract;

import org.jspecify.annotations.NullMarked;
