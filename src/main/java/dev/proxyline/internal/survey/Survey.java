package dev.proxyline.internal.survey;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.Group;
import dev.proxyline.survey.Quota;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A whole problem but for its number of seats. */
public record Survey(Responses responses, People people, Statute statute) {

    /** Refuses a quota on a group or a value that there is not, and a tolerance that no gap could reach. */
    public Survey {
        if (people.rows() != responses.table().rows()) {
            throw new IllegalArgumentException("The people are not those of the table.");
        }
        Rational tolerance = statute.tolerance();
        if (responses instanceof AnswerTable && tolerance != null && tolerance.isAbove(Rational.ONE)) {
            throw new InvalidInputException(
                    "tolerance",
                    "A gap between answers is from 0 to 1, and so is the tolerance. Write a fifth as 0.2 or 20%.");
        }
        if (!statute.quotas().isEmpty()) {
            checkQuotas(statute.quotas(), people.groups());
        }
    }

    private static void checkQuotas(List<Quota> quotas, List<Group> groups) {
        Map<String, Set<String>> valuesByGroup = new LinkedHashMap<>();
        groups.forEach(group -> valuesByGroup.put(group.name(), new LinkedHashSet<>(group.distinctValues())));
        for (int index = 0; index < quotas.size(); index++) {
            Quota quota = quotas.get(index);
            Set<String> values = valuesByGroup.get(quota.group());
            if (values == null) {
                throw new InvalidInputException(
                        "quotas/" + index + "/group",
                        "There is no group " + Excerpt.quote(quota.group()) + ". "
                                + theOnesThereAre("groups", valuesByGroup.keySet()));
            }
            if (!values.contains(quota.value())) {
                throw new InvalidInputException(
                        "quotas/" + index + "/value",
                        "Nobody has the value " + Excerpt.quote(quota.value()) + " in the group "
                                + Excerpt.quote(quota.group()) + ". " + theOnesThereAre("values", values));
            }
        }
    }

    private static String theOnesThereAre(String kind, Set<String> names) {
        return names.isEmpty()
                ? "There are no " + kind + "."
                : "The " + kind + " are " + Excerpt.list(List.copyOf(names), Excerpt::quote) + ".";
    }

    /** The same survey with its rows in another order: first the row {@code order[0]}, and so on. */
    public Survey inOrder(int[] order) {
        return new Survey(responses.inOrder(order), people.inOrder(order), statute);
    }

    /** Everyone votes with the same weight and may serve, and the mean gap is minimised. */
    public static Survey of(Responses responses) {
        return new Survey(responses, People.of(responses.table().rows()), Statute.NONE);
    }

    public Survey with(People other) {
        return new Survey(responses, other, statute);
    }

    public Survey with(Statute other) {
        return new Survey(responses, people, other);
    }
}
