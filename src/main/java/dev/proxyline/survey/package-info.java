/**
 * Proxies for people who have answered questions, or whose distances are given: the problem, and the answers that {@link
 * dev.proxyline.core.Proxysurvey} gives. Everyone is a row of one table, counted from 0, and equal rows stay different people.
 */
@NullMarked
package dev.proxyline.survey;

import org.jspecify.annotations.NullMarked;
