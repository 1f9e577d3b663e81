package dev.proxyline.service;

import dev.proxyline.bounds.HardInstances;
import dev.proxyline.model.Placement;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance to start from: a real party system, or one of the paper's figures.
 *
 * @param proxies an arrangement to check, where the point is that it fails
 * @param voteShares for each party of a real election, its percentage of the vote
 */
public record Example(
        String id,
        String title,
        String description,
        String source,
        RationalList candidates,
        List<String> names,
        Rational theta,
        Placement placement,
        Focus focus,
        @Nullable RationalList proxies,
        @Nullable RationalList voteShares) {

    /** Where an example's point lies, and so what to show first. */
    public enum Focus {
        ELECTION,
        VIOLATIONS,
        CONSTRUCTIONS,
        PLACEMENTS,
        PROOF;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What the positions of the real party systems measure. */
    public static final String PARTY_SCALE = "Left (0) to right (10)";

    /** Whom to credit for {@link #voteShares}, and how they become voters. */
    public static final String VOTE_SOURCE =
            "ParlGov (Holger Döring and Philip Manow), vote shares, CC0 1.0. Each party's voters are put at its position";

    private static final String PARLGOV = "ParlGov (Holger Döring and Philip Manow), left_right scores, CC0 1.0";
    private static final String PAPER =
            "Anshelevich, Fitzsimmons, Vaish and Xia, Representative Proxy Voting, AAAI 2021, ";

    public static final List<Example> ALL = List.of(
            new Example(
                    "germany-2021",
                    "Germany, 2021",
                    "Eight parties of the 2021 federal election on a left-right scale from 0 to 10.",
                    PARLGOV,
                    RationalList.parse("1.2152 2.9308 3.6451 5.9233 6.2503 7.2871 7.4 8.8"),
                    List.of("The Left", "Greens", "SPD", "FDP", "CDU", "CSU", "Free Voters", "AfD"),
                    Rational.of(1, 10),
                    Placement.UNRESTRICTED,
                    Focus.ELECTION,
                    null,
                    RationalList.parse("4.89 14.75 25.74 11.46 18.9 5.17 2.43 10.34")),
            new Example(
                    "united-kingdom-2019",
                    "United Kingdom, 2019",
                    "Eleven parties of the 2019 general election on a left-right scale from 0 to 10.",
                    PARLGOV,
                    RationalList.parse("1.3 2.57 3.1183 3.3 3.5871 4.2875 4.3562 6 7.4 7.4261 8.8"),
                    List.of(
                            "Sinn Féin",
                            "Greens",
                            "Plaid Cymru",
                            "SDLP",
                            "SNP",
                            "Liberal Democrats",
                            "Labour",
                            "Alliance",
                            "DUP",
                            "Conservatives",
                            "Brexit Party"),
                    Rational.of(3, 20),
                    Placement.UNRESTRICTED,
                    Focus.ELECTION,
                    null,
                    RationalList.parse("0.57 2.7 0.48 0.37 3.88 11.55 32.16 0.42 0.76 43.63 2.01")),
            fromPaper(
                    "evenly-spaced-failure",
                    "Even spacing fails",
                    "Three proxies suffice, but not at 0, 1/2 and 1: far neighbours force a proxy bisector onto their own.",
                    "Example 1 and Figure 1",
                    HardInstances.defeatingEvenSpacing(Rational.of(1, 4), 3),
                    Rational.of(1, 4),
                    Placement.UNRESTRICTED,
                    Focus.VIOLATIONS),
            fromPaper(
                    "upper-bound-constructions",
                    "The two constructions",
                    "The five candidates on which the paper shows its greedy bisectors, and expand and merge.",
                    "Figures 2 and 6",
                    RationalList.parse("0 4 5 13 18"),
                    Rational.of(2, 9),
                    Placement.UNRESTRICTED,
                    Focus.CONSTRUCTIONS),
            fromPaper(
                    "restricted-lower-bound",
                    "Worst case for restricted proxies",
                    "Gaps alternate so that no proxy serves two forced bisectors: six of the seven candidates need one.",
                    "Proposition 1 and Figure 3",
                    HardInstances.lowerBound(Placement.RESTRICTED, Rational.of(1, 4)),
                    Rational.of(1, 4),
                    Placement.RESTRICTED,
                    Focus.PROOF),
            fromPaper(
                    "unrestricted-beats-restricted",
                    "Leaving the candidates saves a proxy",
                    "With ε = 1/100, restricted placement needs four proxies. Three do if they may stand beyond the extremes.",
                    "Example 2 and Figure 4",
                    RationalList.parse("0 103/300 197/300 1"),
                    Rational.of(1, 3),
                    Placement.UNRESTRICTED,
                    Focus.PLACEMENTS),
            fromPaper(
                    "unrestricted-lower-bound",
                    "Worst case for unrestricted proxies",
                    "Every two candidates are more than θ apart, so each needs a proxy of its own.",
                    "Proposition 2 and Figure 7",
                    HardInstances.lowerBound(Placement.UNRESTRICTED, Rational.of(1, 5)),
                    Rational.of(1, 5),
                    Placement.UNRESTRICTED,
                    Focus.PROOF));

    private static Example fromPaper(
            String id,
            String title,
            String description,
            String place,
            RationalList candidates,
            Rational theta,
            Placement placement,
            Focus focus) {
        List<String> names = IntStream.rangeClosed(1, candidates.size())
                .mapToObj(i -> "c" + i)
                .toList();
        RationalList evenlySpaced = focus == Focus.VIOLATIONS ? RationalList.parse("0 1/2 1") : null;
        return new Example(
                id, title, description, PAPER + place, candidates, names, theta, placement, focus, evenlySpaced, null);
    }
}
