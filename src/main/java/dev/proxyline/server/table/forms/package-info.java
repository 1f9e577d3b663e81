/**
 * What survey tools write: boxes, lists and rankings, the words of scales, times, and the headings of columns that hold no
 * opinion. Start from {@link dev.proxyline.server.table.forms.FormQuestion}.
 */
@NullMarked
package dev.proxyline.server.table.forms;

import org.jspecify.annotations.NullMarked;
