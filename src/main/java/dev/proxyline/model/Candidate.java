package dev.proxyline.model;

import dev.proxyline.number.Rational;
import java.util.List;

/** One position on the line, with the names of everyone who holds it. */
public record Candidate(Rational position, List<String> names) {}
