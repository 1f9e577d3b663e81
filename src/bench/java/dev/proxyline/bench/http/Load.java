package dev.proxyline.bench.http;

import dev.proxyline.bench.Family;
import dev.proxyline.bench.Instance;
import dev.proxyline.bench.Markdown;
import dev.proxyline.model.Placement;
import dev.proxyline.testing.RunningJar;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Thirty-two clients against a 512 MB heap, for two minutes without huge requests and two with them. */
public final class Load {

    private static final Duration WARM_UP = Duration.ofSeconds(40);
    private static final Duration PHASE = Duration.ofMinutes(2);

    private Load() {}

    public static void run() throws Exception {
        List<Call> small = smallCalls();
        List<Call> huge = new ArrayList<>(hugeCalls());
        try (RunningJar service = new RunningJar("-Xmx512m", "-XX:+ExitOnOutOfMemoryError")) {
            small.addAll(seatCalls(service, 12, 50));
            huge.addAll(seatCalls(service, 16, 50_000));
            huge.add(
                    Call.recorded(service, "plane/solve", Points.uniform(400, 4).request("'theta':'1/5'")));
            small.addAll(surveyCalls(service, 20, 10));
            huge.addAll(surveyCalls(service, 20_000, 100));
            new Clients(32, service.uri(), small, Set.of(), WARM_UP).finish();
            Markdown.table("Load on a 512 MB heap", "Clients", "Requests a second", "p99, ms", "Outcomes");
            report("32 small, alone", new Clients(32, service.uri(), small, Set.of(), PHASE));
            Clients heavy = new Clients(8, service.uri(), huge, Set.of("busy", Call.CUT_SHORT), PHASE);
            report("24 small, beside the huge", new Clients(24, service.uri(), small, Set.of(), PHASE));
            report("8 huge", heavy);
            if (!service.isAlive() || service.log().matches("(?s).*(OutOfMemory| ERROR ).*")) {
                throw new IllegalStateException(service.log());
            }
        }
    }

    private static void report(String name, Clients clients) throws Exception {
        clients.finish();
        Markdown.row(name, clients.perSecond(), clients.p99Millis(), clients.outcomes());
    }

    /** Solves on 10 to 100 candidates; five of the calls are malformed or past a limit. */
    static List<Call> smallCalls() {
        List<Call> calls = new ArrayList<>(List.of(
                Call.refused("{'candidates':[0,1", "malformed-json"),
                Call.refused("{'candidates':[0,'x'],'theta':0}", "invalid-value"),
                Call.refused("{'candidates':[0,1e999999999],'theta':0}", "limit-exceeded"),
                Call.refused("{'candidates':" + "[".repeat(5000), "limit-exceeded"),
                Call.refused("{'candidates':[0,1],'theta':0,'maxVoterDistance':1e-12}", "limit-exceeded")));
        for (int m = 10; m <= 100; m += 10) {
            Instance instance = Family.CAMPS.instance(m, m % 20 == 0 ? 9 : 17, "1/20");
            calls.add(Call.solving(instance, Placement.UNRESTRICTED));
            calls.add(Call.solving(instance, Placement.RESTRICTED));
            calls.add(Call.minimizing(instance, Placement.UNRESTRICTED, 5));
        }
        return calls;
    }

    /** The questions about seats, on the line and in the plane. The line gets ten times the voters. */
    private static List<Call> seatCalls(RunningJar service, int parties, int voters) throws Exception {
        Points plane = Points.uniform(parties, 4);
        String inPlane = "'theta':'1/5','voters':" + Points.drawn(Family.CAMPS, voters, 4);
        String onLine = ",\"tieBreak\":\"left\",\"theta\":0.05,\"maxProxies\":5,\"curve\":true,\"voters\":"
                + Family.CAMPS.instance(10 * voters, 9, "0").candidates();
        return List.of(
                Call.recorded(
                        service,
                        "minimize-let-down",
                        Family.UNIFORM.instance(parties, 4, "0").request(onLine)),
                Call.recorded(
                        service, "plane/minimize-let-down", plane.request(inPlane, "'maxProxies':5,'curve':true")),
                Call.recorded(service, "plane/minimize-theta", plane.request("'maxProxies':4")),
                Call.recorded(service, "plane/verify", plane.request(inPlane, "'proxies':" + Points.uniform(3, 2))));
    }

    /** A survey of 30 questions, from its file to a committee. */
    private static List<Call> surveyCalls(RunningJar service, int people, int sites) throws Exception {
        return List.of(
                Call.recorded(
                        service, "import/survey?answerColumns=q1..q30&scale=q1..q30:1..5", Surveys.madeUpFile(people)),
                Call.recorded(
                        service, "survey/choose", Surveys.withSites(people, sites, "'seats':3,'listVoters':true")),
                Call.recorded(service, "survey/verify", Surveys.withSites(people, sites, "'proxyRows':[0,1,2]")));
    }

    private static List<Call> hugeCalls() {
        Call million = Call.solving(Family.UNIFORM.instance(1_000_000, 9, "1/1000"), Placement.UNRESTRICTED);
        return List.of(
                million,
                Call.solving(Family.CAMPS.instance(500_000, 17, "1/1000"), Placement.RESTRICTED),
                Call.solving(Family.UNRESTRICTED_BOUND.instance(300_000, 0, ""), Placement.UNRESTRICTED),
                Call.minimizing(Family.CLUSTERED.instance(500_000, 9, "0"), Placement.UNRESTRICTED, 50),
                Call.refused(Arrays.copyOf(million.body(), million.body().length - 1), "malformed-json"),
                Call.refused("{'candidates':[" + "0.123456789,".repeat(2_000_000) + "1]}", "limit-exceeded"));
    }
}
