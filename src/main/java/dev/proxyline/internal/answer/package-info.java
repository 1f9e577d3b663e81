/** Internal: what the library's front doors and the service both call to search, verify, and say what is in the way. */
@NullMarked
package dev.proxyline.internal.answer;

import org.jspecify.annotations.NullMarked;
