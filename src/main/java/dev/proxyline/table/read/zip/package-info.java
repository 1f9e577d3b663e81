/**
 * Compressed files, and the workbooks that are zip archives of XML. No library that was tried reads those in bounded
 * memory, so each format has one streaming pass here, on a zip library and an XML parser.
 */
@NullMarked
package dev.proxyline.table.read.zip;

import org.jspecify.annotations.NullMarked;
