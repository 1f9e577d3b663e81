package dev.proxyline.survey;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Excerpt;
import java.util.List;

/** Machinery: a whole problem but for its number of seats. */
public record Survey(Responses responses, People people, Statute statute) {

    /** Refuses a quota on a group that there is not. */
    public Survey {
        if (people.rows() != responses.table().rows()) {
            throw new IllegalArgumentException("The people are not those of the table.");
        }
        List<String> groups = people.groups().stream().map(Group::name).toList();
        for (int index = 0; index < statute.quotas().size(); index++) {
            String group = statute.quotas().get(index).group();
            if (!groups.contains(group)) {
                throw new InvalidInputException(
                        "quotas/" + index + "/group",
                        "There is no group " + Excerpt.quote(group) + ". "
                                + (groups.isEmpty()
                                        ? "The survey has no groups."
                                        : "The groups are " + Excerpt.list(groups, Excerpt::quote) + "."));
            }
        }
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
