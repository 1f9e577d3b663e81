package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Counted;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.server.service.VoterQuestion;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The fields about real voters, as the line and the plane have them in common. */
public interface GivenVoters {

    @Nullable
    List<?> voters();

    WeightFields weights();

    VoterNameFields names();

    VoterListFields list();

    /** Some generated clients send an empty list for one that was never set. So that is taken for none, with a notice. */
    default boolean gaveEmptyList() {
        List<?> voters = voters();
        return voters != null && voters.isEmpty();
    }

    /** The question about the region, unless any field speaks of real voters. The electorate then refuses to be empty. */
    default <V> VoterQuestion<V> toQuestion(Supplier<V> electorate) {
        List<?> voters = voters();
        if ((voters != null && !voters.isEmpty())
                || weights().toWeights() != null
                || !names().toNames().isEmpty()) {
            return new VoterQuestion<>(new Counted.Listed<>(electorate.get()), list().isAsked());
        }
        if (list().isAsked()) {
            throw new InvalidInputException(
                    "listVoters",
                    "listVoters lists the real voters, and there are none. Give voters, or leave listVoters out.",
                    "There are no real voters to list.");
        }
        return VoterQuestion.aboutRegion();
    }
}
