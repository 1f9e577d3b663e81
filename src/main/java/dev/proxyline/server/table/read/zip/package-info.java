/**
 * Compressed files, and the workbooks that are zip archives of XML. Each format has one streaming pass here, on a zip
 * library and an XML parser; {@code docs/importing.md} says why no workbook library does.
 */
@NullMarked
package dev.proxyline.server.table.read.zip;

import org.jspecify.annotations.NullMarked;
