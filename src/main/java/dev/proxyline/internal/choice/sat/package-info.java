/** Internal: clauses about which places are chosen, solved on Sat4j. It may change in any release. */
@NullMarked
package dev.proxyline.internal.choice.sat;

import org.jspecify.annotations.NullMarked;
