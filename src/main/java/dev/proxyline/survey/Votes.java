package dev.proxyline.survey;

import java.util.Locale;

/** How the proxies will vote, which decides what a committee's loss is. */
public enum Votes {
    /** Each casts the weight of the voters who follow them. The loss is that of every voter at their own proxy. */
    WEIGHTED,

    /** Each has one vote. The loss is the least that can be had by sharing out the voters so that each proxy gets the same weight. */
    EQUAL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
