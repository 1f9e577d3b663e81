/** RFC 9457 problem documents, for every error wherever it arises. */
@NullMarked
package dev.proxyline.web.problem;

import org.jspecify.annotations.NullMarked;
