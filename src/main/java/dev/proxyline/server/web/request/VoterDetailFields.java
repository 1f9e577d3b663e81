package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.Counted;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.RationalList;
import dev.proxyline.server.service.VoterQuestion;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What a request says of its real voters besides their positions, on the line or in the plane. It gives the lists the same limit as its voters. */
public record VoterDetailFields(
        @JsonUnwrapped WeightFields weights,

        @Schema(description = "One name for each of `voters`, in the same order, for the `assignments`.") @Nullable
        List<String> voterNames,

        @JsonUnwrapped VoterListFields list) {

    /**
     * The question about the region, unless any field speaks of real voters. The electorate then refuses to be empty.
     *
     * @param voters some generated clients send an empty list for one that was never set, so that is taken for none
     * @param electorate makes the voters from their weights, if any, and their names
     */
    <V> VoterQuestion<V> toQuestion(
            @Nullable List<?> voters, BiFunction<@Nullable RationalList, List<String>, V> electorate) {
        List<String> names = Objects.requireNonNullElse(voterNames, List.of());
        if ((voters != null && !voters.isEmpty()) || weights.toWeights() != null || !names.isEmpty()) {
            return new VoterQuestion<>(
                    new Counted.Listed<>(electorate.apply(weights.toWeights(), names)), list.isAsked());
        }
        if (list.isAsked()) {
            throw new InvalidInputException(
                    "listVoters",
                    "listVoters lists the real voters, and there are none. Give voters, or leave listVoters out.",
                    "There are no real voters to list.");
        }
        return new VoterQuestion<>(new Counted.Region<>(), false);
    }
}
