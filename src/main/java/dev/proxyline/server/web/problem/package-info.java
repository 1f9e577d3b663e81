/** RFC 9457 problem documents, for every error wherever it arises. */
@NullMarked
package dev.proxyline.server.web.problem;

import org.jspecify.annotations.NullMarked;
