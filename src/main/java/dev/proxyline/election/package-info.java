/** Elections among weighted voters, held directly and through proxies. */
@NullMarked
package dev.proxyline.election;

import org.jspecify.annotations.NullMarked;
