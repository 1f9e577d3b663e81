/**
 * From rows to a survey. {@link dev.proxyline.server.table.extract.survey.SurveyExtractor} has {@code SurveyRows} gather each person's cells, and
 * {@code QuestionReader} turn each question's cells into numbers.
 */
@NullMarked
package dev.proxyline.server.table.extract.survey;

import org.jspecify.annotations.NullMarked;
