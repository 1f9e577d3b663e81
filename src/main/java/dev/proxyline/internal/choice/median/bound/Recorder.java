package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.Certificate;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Keeps the steps of a {@link BranchAndBound} for a {@link Certificate}, as far as there is room. It has no say in the search. */
final class Recorder {

    private final Branch root;

    private long room;
    private boolean isCutBack;

    /** The room is a count of numbers, and 0 if no certificate is wanted. */
    Recorder(Branch root, long room, Budget budget) {
        this.root = root;
        this.room = room;

        root.isKept = room > 0;
        budget.hold(8 * room);
    }

    /** The relaxation's present multipliers have raised the bound of a branch. */
    void raise(Branch branch, long bound, Relaxation relaxation) {
        if (branch.isKept && branch.strongest == null) {
            room -= relaxation.multiplierCount();
        }
        branch.strongest = branch.isKept ? relaxation.step() : null;
        branch.bound = bound;
    }

    /** They have decided sites. */
    void decide(Branch branch, Relaxation relaxation) {
        if (branch.isKept) {
            room -= relaxation.multiplierCount();
            branch.decisions.add(relaxation.step());
        }
    }

    void split(Branch branch, Branch fewer, Branch more) {
        isCutBack |= branch.isKept && room <= 0;
        if (branch.isKept && room > 0) {
            room -= Objects.requireNonNull(fewer.origin).sites().size();
            branch.halves = List.of(fewer, more);
            fewer.isKept = true;
            more.isKept = true;
        }
    }

    /** The strongest that the kept steps give, up to the cutoff. A branch that is not to be followed counts by its own bound. */
    Certificate certificate(RoundedAim loss, long unit, Rational bestLoss, boolean rootOnly) {
        Deque<Branch> waiting = new ArrayDeque<>(List.of(root));
        long least = loss.provingAtLeast(bestLoss);
        while (!waiting.isEmpty()) {

            Branch branch = waiting.pop();
            boolean isLeaf = rootOnly || branch.halves.isEmpty();
            least = isLeaf && (rootOnly || !branch.isJudged) ? Math.min(least, branch.bound) : least;
            if (!isLeaf) {
                branch.halves.forEach(waiting::push);
            }
        }
        Rational bound = least >= loss.provingAtLeast(bestLoss) ? bestLoss : loss.leastExact(least);
        return new Certificate(bound, loss.scale(), unit, nodesFor(least), isCutBack);
    }

    /** It leaves out whatever this bound does not need. */
    private List<Certificate.Node> nodesFor(long bound) {
        List<Certificate.Node> nodes = new ArrayList<>();
        Deque<Branch> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Branch branch = waiting.pop();
            List<Certificate.Step> steps = new ArrayList<>(branch.decisions);
            if (branch.bound >= bound || branch.halves.isEmpty()) {
                Optional.ofNullable(branch.strongest).ifPresent(steps::add);
                nodes.add(new Certificate.Node(steps, List.of(), 0, List.of()));
            } else {
                Branch.Split split = Objects.requireNonNull(branch.halves.get(0).origin);
                nodes.add(new Certificate.Node(steps, split.sites(), split.most(), split.twins()));
                waiting.push(branch.halves.get(1));
                waiting.push(branch.halves.get(0));
            }
        }
        return nodes;
    }
}
