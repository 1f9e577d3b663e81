package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A point, with the names of all who stand on it: candidates, or the people who may serve as proxies.
 *
 * @param position where they stand
 * @param names empty if none were given
 */
public record PlaneCandidate(Point position, List<String> names) {

    /** Refuses nulls, and copies the names. */
    public PlaneCandidate {
        Objects.requireNonNull(position, "position");
        names = List.copyOf(names);
    }

    /** Points in any order, with no names or one for each, as distinct ascending points that keep all their names. */
    static List<PlaneCandidate> merged(List<Point> points, List<String> names, String nameField, Budget budget) {
        if (!names.isEmpty() && names.size() != points.size()) {
            throw new InvalidInputException(
                    nameField,
                    "There are " + names.size() + " names for " + points.size()
                            + " points. Give one for each, or none.");
        }
        Map<Point, List<String>> merged = new TreeMap<>();
        for (int i = 0; i < points.size(); i++) {
            budget.spend(32);
            List<String> sharing = merged.computeIfAbsent(points.get(i), point -> new ArrayList<>(1));
            if (!names.isEmpty()) {
                sharing.add(names.get(i));
            }
        }
        return merged.entrySet().stream()
                .map(entry -> new PlaneCandidate(entry.getKey(), entry.getValue()))
                .toList();
    }

    @Override
    public String toString() {
        return names.isEmpty() ? position.toString() : String.join(" / ", names) + " at " + position;
    }
}
