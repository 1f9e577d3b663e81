package dev.proxyline.server.service;

import dev.proxyline.model.Budget;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.Point;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem in the plane as a request gives it, without its tolerance and its real voters.
 *
 * @param sites null if proxies stand on candidates
 *
 * @param timeLimit how long a search may take, or null for nearly all the time that the job has
 */
public record PlaneQuestion(
        NamedPoints candidates,
        List<Point> voterRegion,
        @Nullable NamedPoints sites,
        NamedPoints fixedProxies,

        @Nullable Duration timeLimit) {

    /** Points in any order, with no names or one for each. */
    public record NamedPoints(List<Point> points, List<String> names) {}

    /** Every list of points in the question. */
    List<List<Point>> pointLists() {
        return List.of(
                candidates.points(), voterRegion, sites == null ? List.of() : sites.points(), fixedProxies.points());
    }

    PlaneSetup toSetup(Budget budget) {
        PlaneSetup setup = PlaneSetup.of(
                        PlaneCandidates.evenIfCollinear(candidates.points(), candidates.names(), budget))
                .withVoterRegion(voterRegion)
                .withFixedProxies(fixedProxies.points(), fixedProxies.names(), budget);
        return sites == null ? setup : setup.withSites(sites.points(), sites.names(), budget);
    }
}
