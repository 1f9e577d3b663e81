/**
 * Internal: measures a survey's committee straight from the definitions ({@code SurveyVerifier}), and follows proofs ({@code
 * SurveyProofChecker}). It shares no code with the search.
 */
@NullMarked
package dev.proxyline.internal.survey.verify;

import org.jspecify.annotations.NullMarked;
