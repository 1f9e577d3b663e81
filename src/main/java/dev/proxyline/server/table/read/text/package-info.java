/** Tables in text: its encoding, and then delimited lines or JSON. */
@NullMarked
package dev.proxyline.server.table.read.text;

import org.jspecify.annotations.NullMarked;
