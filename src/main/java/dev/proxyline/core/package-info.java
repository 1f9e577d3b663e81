/** The front door for Java programs: solving, checking and electing, with no framework and no limits unless asked for. */
@NullMarked
package dev.proxyline.core;

import org.jspecify.annotations.NullMarked;
