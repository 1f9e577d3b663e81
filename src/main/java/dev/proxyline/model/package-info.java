/**
 * The terms of the problem on the line. Answers are made of {@link dev.proxyline.model.Arrangement}, {@link
 * dev.proxyline.model.Candidate} and {@link dev.proxyline.model.Proof}, and a problem is held as a {@link dev.proxyline.model.Setup}.
 */
@NullMarked
package dev.proxyline.model;

import org.jspecify.annotations.NullMarked;
