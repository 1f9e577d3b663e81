package dev.proxyline.core;

import dev.proxyline.internal.answer.Seats;
import dev.proxyline.internal.model.Counted;
import dev.proxyline.internal.plane.PlaneSolver;
import dev.proxyline.model.Budget;
import dev.proxyline.plane.PlaneArrangement;
import dev.proxyline.plane.PlaneCommittee;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.PlaneLeastTolerance;
import dev.proxyline.plane.PlaneLetDownCurve;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.PlaneTolerance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Puts one question to the {@link PlaneSolver}, and says what is in the way where there is no answer. */
final class PlaneAnswers {

    private final PlaneSetup setup;
    private final Duration searchTime;
    private final Budget budget;

    PlaneAnswers(PlaneSetup setup, Duration searchTime, Budget budget) {
        this.setup = setup;
        this.searchTime = searchTime;
        this.budget = budget;
    }

    PlaneArrangement solve(PlaneTolerance tolerance) {
        return PlaneSolver.solve(setup, tolerance, searchTime, budget).orElseThrow(() -> unsatisfiable(tolerance));
    }

    PlaneLeastTolerance minimizeTheta(int seats) {
        checkSeats(seats);
        return PlaneSolver.minimizeTolerance(setup, seats, searchTime, budget);
    }

    PlaneCommittee minimizeLetDown(PlaneTolerance tolerance, int seats, Counted<PlaneElectorate> counted) {
        checkSeats(seats);
        return PlaneSolver.minimizeLetDown(setup, tolerance, counted, seats, searchTime, budget);
    }

    PlaneLetDownCurve letDownCurve(PlaneTolerance tolerance, int seats, Counted<PlaneElectorate> counted) {
        checkSeats(seats);
        Seats.requireFewEnoughForCurve(seats, "maxProxies");
        return PlaneSolver.letDownCurve(setup, tolerance, counted, seats, searchTime, budget);
    }

    private void checkSeats(int seats) {
        Seats.requireAtLeastOne(seats, "maxProxies");
        Seats.requireRoomForFixed(seats, "maxProxies", setup.fixedProxies().size(), "fixedProxies");
    }

    /** Leaves out one demand at a time. A demand is in the way unless a short search shows that the rest fail without it. */
    private UnsatisfiableException unsatisfiable(PlaneTolerance tolerance) {
        Map<String, UnaryOperator<PlaneSetup>> relaxations = new LinkedHashMap<>();
        relaxations.put("voterRegion", some -> some.withVoterRegion(List.of()));
        relaxations.put("fixedProxies", some -> some.withFixedProxies(List.of(), List.of(), budget));
        relaxations.put("sites", PlaneSetup::withoutSites);
        List<String> inTheWay = new ArrayList<>();
        PlaneSetup conflict = setup;
        for (Map.Entry<String, UnaryOperator<PlaneSetup>> demand : relaxations.entrySet()) {
            PlaneSetup relaxed = demand.getValue().apply(conflict);
            if (relaxed.equals(conflict) || PlaneSolver.isSoonRefuted(relaxed, tolerance, budget)) {
                conflict = relaxed;
            } else {
                inTheWay.add(0, demand.getKey());
            }
        }
        String what = inTheWay.size() == 1
                ? inTheWay.get(0) + " is in the way. Relax it"
                : String.join(" and ", inTheWay) + " are in the way together. Relax one of them";
        // Any arrangement keeps a tolerance of the candidates' whole diameter, so a greater one always helps.
        return UnsatisfiableException.withoutChain(
                "Every allowed arrangement lets some voters down: " + what + ", or allow a greater tolerance.",
                inTheWay,
                null,
                true);
    }
}
