package dev.proxyline.core;

import dev.proxyline.election.Election;
import dev.proxyline.number.Rational;
import dev.proxyline.verify.Verdict;

/**
 * An election, and the verdict on its proxies.
 *
 * @param median where the median voter stands
 */
public record Poll(Election election, Verdict verdict, Rational median) {}
