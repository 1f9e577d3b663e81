package dev.proxyline.internal.survey;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.Votes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a survey's committee is held to, beyond who may serve.
 *
 * @param tolerance a voter whose gap is greater is let down; null to minimise the mean gap
 */
public record Statute(
        @Nullable Rational tolerance, List<Quota> quotas, Rational minProxyShare, Rational maxProxyShare, Votes votes) {

    /** No tolerance, no quotas, any share, and weighted votes. */
    public static final Statute NONE = new Statute(null, List.of(), Rational.ZERO, Rational.ONE, Votes.WEIGHTED);

    /** Refuses values that contradict themselves. */
    public Statute {
        if (tolerance != null && tolerance.signum() < 0) {
            throw new InvalidInputException("tolerance", "The tolerance must not be negative.");
        }
        quotas = List.copyOf(quotas);
        for (int index = 0; index < quotas.size(); index++) {
            Quota quota = quotas.get(index);
            if (quota.min() < 0 || quota.max() < quota.min()) {
                throw new InvalidInputException(
                        "quotas/" + index + (quota.min() < 0 ? "/min" : "/max"),
                        "A quota's least number of seats must be from 0 up to its greatest.");
            }
        }
        requireShare(minProxyShare, "minProxyShare");
        requireShare(maxProxyShare, "maxProxyShare");
        if (maxProxyShare.isBelow(minProxyShare)) {
            throw new InvalidInputException(
                    "maxProxyShare",
                    "maxProxyShare must not be below minProxyShare.",
                    "The greatest share must not be below the least.");
        }
        if (votes == Votes.EQUAL && (minProxyShare.signum() > 0 || maxProxyShare.isBelow(Rational.ONE))) {
            String field = minProxyShare.signum() > 0 ? "minProxyShare" : "maxProxyShare";
            throw new InvalidInputException(
                    field,
                    "With equal votes each proxy has one vote, so a limit on their share makes no sense. Leave out "
                            + field + ", or set votes to weighted.",
                    "A limit on shares does not go with one vote each.");
        }
    }

    private static void requireShare(Rational share, String field) {
        if (share.signum() < 0 || share.isAbove(Rational.ONE)) {
            throw new InvalidInputException(field, "A share must be from 0 to 1. Write three tenths as 0.3 or 30%.");
        }
    }

    public Statute withTolerance(Rational other) {
        return new Statute(other, quotas, minProxyShare, maxProxyShare, votes);
    }

    public Statute withQuotas(List<Quota> others) {
        return new Statute(tolerance, others, minProxyShare, maxProxyShare, votes);
    }

    public Statute withShares(Rational least, Rational most) {
        return new Statute(tolerance, quotas, least, most, votes);
    }

    public Statute withVotes(Votes other) {
        return new Statute(tolerance, quotas, minProxyShare, maxProxyShare, other);
    }

    /** The fields that limit a proxy's share, as a request names them. */
    public List<String> limitsOnShares() {
        List<String> fields = new ArrayList<>();
        if (minProxyShare.signum() > 0) {
            fields.add("minProxyShare");
        }
        if (maxProxyShare.isBelow(Rational.ONE)) {
            fields.add("maxProxyShare");
        }
        return fields;
    }
}
