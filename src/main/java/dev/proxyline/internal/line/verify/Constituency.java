package dev.proxyline.internal.line.verify;

import dev.proxyline.number.Whole;

/**
 * The voters of one proxy. They stand from {@code from} to {@code to}, and have the runs from {@code firstRun} to
 * {@code lastRun}. The proxy counts as having those from {@code firstOfProxy} to {@code lastOfProxy}.
 */
record Constituency(Whole proxy, Whole from, Whole to, int firstRun, int lastRun, int firstOfProxy, int lastOfProxy) {

    static Constituency of(Preferences preferences, Whole proxy, Whole from, Whole to) {
        int firstOfProxy = preferences.firstRunOf(proxy);
        int lastOfProxy = preferences.lastRunOf(proxy);
        return new Constituency(
                proxy, from, to, preferences.runAfter(from), preferences.runBefore(to), firstOfProxy, lastOfProxy);
    }

    /** The gap of the voters who have this run: to whichever of the proxy's is farthest. */
    Whole gap(Preferences preferences, int run) {
        Whole gap = preferences.gap(run, firstOfProxy);
        return firstOfProxy == lastOfProxy ? gap : gap.max(preferences.gap(run, lastOfProxy));
    }

    Whole worstGap(Preferences preferences) {
        return gap(preferences, firstRun).max(gap(preferences, lastRun));
    }

    /** Where those with this run begin. */
    Whole start(Preferences preferences, int run) {
        return run == firstRun ? from : preferences.borderAfter(run - 1);
    }

    /** Where those with this run end. */
    Whole end(Preferences preferences, int run) {
        return run == lastRun ? to : preferences.borderAfter(run);
    }
}
