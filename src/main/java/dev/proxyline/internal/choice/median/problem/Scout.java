package dev.proxyline.internal.choice.median.problem;

/** Guesses, without looking at any pair of a voter and a site, which sites would serve a group of voters well. */
@FunctionalInterface
public interface Scout {

    /** Is shown, for one site, about what each group would cost there. The array is reused. */
    @FunctionalInterface
    interface Report {
        void take(int site, float[] costByGroup);
    }

    /** Reports on every site. Each voter is in one of the groups. */
    void survey(int[] groupOfVoter, int groups, Report report);
}
