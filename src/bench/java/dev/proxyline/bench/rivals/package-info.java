/** What a user would write without Proxyline. Each starts from sorted candidates and returns the least proxy count. */
@NullMarked
package dev.proxyline.bench.rivals;

import org.jspecify.annotations.NullMarked;
