package dev.proxyline.internal.line.search;

import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.testing.Meter;

/** The steps that it takes to find an optimum. The search for a nicer one is left out: it is bounded, and would hide growth. */
public final class SweepCost {

    private SweepCost() {}

    public static long steps(Setup setup, Rational tolerance) {
        Meter meter = new Meter(1_000_000_000);
        SweepRunner.at(setup, tolerance, meter).shortest();
        return meter.steps();
    }
}
