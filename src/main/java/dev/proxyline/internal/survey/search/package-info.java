/**
 * Internal: turns a survey's answers or distances into the input of {@code choice.median}. Start at {@link
 * dev.proxyline.internal.survey.search.SurveySearch}. It shares no code with the verifier.
 */
@NullMarked
package dev.proxyline.internal.survey.search;

import org.jspecify.annotations.NullMarked;
