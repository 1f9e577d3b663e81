package dev.proxyline.core;

import dev.proxyline.internal.plane.PlaneSolver;
import dev.proxyline.model.Budget;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.PlaneTolerance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Finds what is in the way when no arrangement in the plane serves everyone. */
final class PlaneConflict {

    private PlaneConflict() {}

    /** Leaves out one demand at a time. A demand is in the way unless a short search shows that the rest fail without it. */
    static UnsatisfiableException of(PlaneSolver failed, PlaneTolerance tolerance) {
        Budget budget = failed.budget();
        Map<String, UnaryOperator<PlaneSetup>> relaxations = new LinkedHashMap<>();
        relaxations.put("voterRegion", some -> some.withVoterRegion(List.of()));
        relaxations.put("fixedProxies", some -> some.withFixedProxies(List.of(), List.of(), budget));
        relaxations.put("sites", PlaneSetup::withoutSites);
        List<String> inTheWay = new ArrayList<>();
        PlaneSetup conflict = failed.setup();
        for (Map.Entry<String, UnaryOperator<PlaneSetup>> demand : relaxations.entrySet()) {
            PlaneSetup relaxed = demand.getValue().apply(conflict);
            if (relaxed.equals(conflict)
                    || new PlaneSolver(relaxed, failed.timeLimit(), budget).isSoonRefuted(tolerance)) {
                conflict = relaxed;
            } else {
                inTheWay.add(0, demand.getKey());
            }
        }
        String what = UnsatisfiableException.relax(inTheWay);
        // Any arrangement keeps a tolerance of the candidates' whole diameter, so a greater one always helps.
        return UnsatisfiableException.withoutChain(
                "Every allowed arrangement lets some voters down: " + what + ", or allow a greater tolerance.",
                inTheWay,
                null,
                true);
    }
}
