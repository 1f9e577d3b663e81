/** Parts that all three spaces and the service work with, and that no user of the library names: limits, weights and views of lists. */
@NullMarked
package dev.proxyline.internal.model;

import org.jspecify.annotations.NullMarked;
