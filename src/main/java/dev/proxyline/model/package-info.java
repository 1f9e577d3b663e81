/** The vocabulary of the problem: candidates, instances, tie direction, placement, and the budget for work on them. */
@NullMarked
package dev.proxyline.model;

import org.jspecify.annotations.NullMarked;
