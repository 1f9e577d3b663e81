/**
 * Internal: a survey as it has been checked. Start at {@link dev.proxyline.internal.survey.Survey}. Below this, {@code search} finds
 * committees and {@code verify} measures them, and those two share no code.
 */
@NullMarked
package dev.proxyline.internal.survey;

import org.jspecify.annotations.NullMarked;
