package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Proof;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link Proof}. */
@Schema(
        name = "Proof",
        description =
                "Evidence that fewer than `atLeast` proxies fail at this tolerance. The service has checked it; `/check_proof.py` checks it again.")
public record MinimalityProof(
        @Schema(
                description =
                        "In the candidates' units. From `/minimize-theta`, the next smaller distance between two candidates.")
        Quantity tolerance,

        @Schema(description = "The fewest proxies that can do.")
        int atLeast,

        @Schema(description = "A largest set of voters of whom no two can share a proxy, from left to right.")
        List<ProofWitness> witnesses,

        @Schema(
                description =
                        "Only where the witnesses are too few: `atLeast` − 1 lists. The first j together hold every place that proxy j can take, and none of them can end an arrangement.")
        @Nullable
        List<List<ProofInterval>> layers) {

    /** A {@link Proof.Witness}. */
    @Schema(description = "A voter who needs a proxy of their own.")
    public record ProofWitness(
            @Schema(description = "Where the voter stands; on no bisector.")
            Quantity voter,

            @Schema(description = "The candidate nearest to them.")
            Favorite favorite,

            @Schema(description = "Only with `topK` above 1: their nearest candidates, from left to right.") @Nullable
            List<Favorite> favorites) {

        static ProofWitness of(Proof.Witness witness) {
            return new ProofWitness(
                    Quantity.of(witness.voter()),
                    Favorite.of(witness.favorite()),
                    Favorite.several(witness.favorites()));
        }
    }

    /** A {@link Proof.Stretch}. */
    @Schema(description = "A stretch of the line, which may be unbounded.")
    public record ProofInterval(
            @Schema(description = "The left end; left out if there is none.") @Nullable
            Quantity from,

            @Schema(description = "The right end; left out if there is none.") @Nullable
            Quantity to,

            @Schema(description = "Whether the left end is included.")
            boolean fromClosed,

            @Schema(description = "Whether the right end is included.")
            boolean toClosed) {

        static ProofInterval of(Proof.Stretch stretch) {
            return new ProofInterval(
                    Quantity.orNull(stretch.from()),
                    Quantity.orNull(stretch.to()),
                    stretch.fromClosed(),
                    stretch.toClosed());
        }
    }

    static @Nullable MinimalityProof orNull(@Nullable Proof proof) {
        if (proof == null) {
            return null;
        }
        return new MinimalityProof(
                Quantity.of(proof.tolerance()),
                proof.atLeast(),
                ListView.map(proof.witnesses(), ProofWitness::of),
                proof.layers().isEmpty()
                        ? null
                        : ListView.map(proof.layers(), layer -> ListView.map(layer, ProofInterval::of)));
    }
}
