package dev.proxyline.plane;

import dev.proxyline.internal.plane.Points;
import dev.proxyline.internal.plane.verify.Hull;
import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Places;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem in the plane without its tolerance: the candidates, where voters live, and where proxies may stand. It is immutable. */
public final class PlaneSetup {

    private final PlaneCandidates candidates;
    private final List<Point> voterRegion;
    private final List<PlaneCandidate> sites;
    private final List<PlaneCandidate> fixedProxies;

    private PlaneSetup(
            PlaneCandidates candidates,
            List<Point> voterRegion,
            List<PlaneCandidate> sites,
            List<PlaneCandidate> fixedProxies) {
        this.candidates = candidates;
        this.voterRegion = voterRegion;
        this.sites = sites;
        this.fixedProxies = fixedProxies;
    }

    /** Voters fill the candidates' convex hull, and proxies stand on candidates. */
    public static PlaneSetup of(PlaneCandidates candidates) {
        return new PlaneSetup(Objects.requireNonNull(candidates, "candidates"), List.of(), List.of(), List.of());
    }

    /** Voters fill the convex hull of these points and the candidates. */
    public PlaneSetup withVoterRegion(List<Point> points) {
        return new PlaneSetup(candidates, List.copyOf(points), sites, fixedProxies);
    }

    /** Proxies stand on these points, of which there is at least one. There is one name for each, or none. */
    public PlaneSetup withSites(List<Point> points, List<String> names, Budget budget) {
        List<PlaneCandidate> merged = PlaneCandidate.merged(points, names, "siteNames", budget);
        if (merged.isEmpty()) {
            throw new InvalidInputException(
                    "sites", "Give at least one site, or leave sites out.", "Give at least one place.");
        }
        return new PlaneSetup(candidates, voterRegion, merged, fixedProxies);
    }

    /** Proxies stand on the candidates again. */
    public PlaneSetup withoutSites() {
        return new PlaneSetup(candidates, voterRegion, List.of(), fixedProxies);
    }

    /** These proxies are in every arrangement, and may stand anywhere. There is one name for each, or none. */
    public PlaneSetup withFixedProxies(List<Point> points, List<String> names, Budget budget) {
        List<PlaneCandidate> fixed = PlaneCandidate.merged(points, names, "fixedProxyNames", budget);
        Places.requireOnePersonAtEach(points, names);
        return new PlaneSetup(candidates, voterRegion, sites, fixed);
    }

    public PlaneCandidates candidates() {
        return candidates;
    }

    public List<Point> voterRegion() {
        return voterRegion;
    }

    /** Distinct and ascending; empty where proxies stand on candidates. */
    public List<PlaneCandidate> sites() {
        return sites;
    }

    /** Distinct and ascending. */
    public List<PlaneCandidate> fixedProxies() {
        return fixedProxies;
    }

    /** Whether the voters' region has an area. It has none if the candidates and its own points all lie on one line. */
    public boolean hasArea(Budget budget) {
        if (!candidates.areCollinear()) {
            return true;
        }
        List<Point> spanning = Stream.concat(candidates.positions().stream(), voterRegion.stream())
                .toList();
        return Hull.extentOf(Points.coordinatesOf(spanning), budget).hasArea();
    }

    /** Refuses a region without an area. */
    public void requireArea(Budget budget) {
        if (!hasArea(budget)) {
            throw PlaneCandidates.noArea();
        }
    }

    /** Whether a fixed proxy stands on this point. */
    public boolean isFixed(Point point) {
        return holds(fixedProxies, point);
    }

    /** Every point that an answer may use, ascending: the sites or else the candidates, and the fixed proxies, whose names come first. */
    public List<PlaneCandidate> places() {
        List<PlaneCandidate> free = sites.isEmpty() ? candidates.all() : sites;
        if (fixedProxies.isEmpty()) {
            return free;
        }
        Map<Point, PlaneCandidate> places = new TreeMap<>();
        for (PlaneCandidate place :
                Stream.concat(fixedProxies.stream(), free.stream()).toList()) {
            places.merge(
                    place.position(), place, (first, second) -> first.names().isEmpty() ? second : first);
        }
        return List.copyOf(places.values());
    }

    /** Whether a proxy may stand on this point: there are no sites, or it is one of them. */
    public boolean allows(Point point) {
        return sites.isEmpty() || holds(sites, point);
    }

    private static boolean holds(List<PlaneCandidate> ascending, Point point) {
        return Collections.binarySearch(Points.positionsOf(ascending), point) >= 0;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof PlaneSetup other
                && candidates.equals(other.candidates)
                && voterRegion.equals(other.voterRegion)
                && sites.equals(other.sites)
                && fixedProxies.equals(other.fixedProxies);
    }

    @Override
    public int hashCode() {
        return Objects.hash(candidates, voterRegion, sites, fixedProxies);
    }

    @Override
    public String toString() {
        return candidates + ", " + sites.size() + " sites, " + fixedProxies.size() + " fixed proxies and "
                + voterRegion.size() + " further points of the voters' region";
    }
}
