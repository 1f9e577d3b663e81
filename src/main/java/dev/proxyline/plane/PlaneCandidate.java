package dev.proxyline.plane;

import java.util.List;

/** A point, with the names of all the candidates who stand on it. */
public record PlaneCandidate(Point position, List<String> names) {}
