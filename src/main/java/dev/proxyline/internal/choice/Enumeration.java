package dev.proxyline.internal.choice;

import java.util.BitSet;

/** A way to go through every choice up to some size. Choices are known by numbers, which rise along the way. */
interface Enumeration {

    /** Is told of each choice in turn. */
    @FunctionalInterface
    interface Visitor {
        /** {@code added} is the number of free places in the choice. */
        void visit(int number, int added, long sum);
    }

    /** Visits each choice with the sum of the weights of the voters whom it lets down. There is one weight for each ranking. */
    void weighLosses(long[] weights, Visitor visitor);

    BitSet choice(int number);
}
