package dev.proxyline.bench;

import dev.proxyline.bench.http.AssemblyQuotas;
import dev.proxyline.bench.http.Crowds;
import dev.proxyline.bench.http.HardPlanes;
import dev.proxyline.bench.http.Heap;
import dev.proxyline.bench.http.ImportTimes;
import dev.proxyline.bench.http.LetDownInPlane;
import dev.proxyline.bench.http.LetDownOnLine;
import dev.proxyline.bench.http.Load;
import dev.proxyline.bench.http.OrLibrary;
import dev.proxyline.bench.http.Plane;
import dev.proxyline.bench.http.Replicas;
import dev.proxyline.bench.http.SearchesSideBySide;
import dev.proxyline.bench.http.SideBySide;
import dev.proxyline.bench.http.SurveyOnTime;
import dev.proxyline.bench.http.SurveyPeers;
import dev.proxyline.bench.http.SurveyProofTimes;
import dev.proxyline.bench.http.SurveyQuality;
import dev.proxyline.bench.http.SurveySize;
import dev.proxyline.bench.http.Throughput;
import dev.proxyline.bench.http.UnaskedQuestions;
import java.util.List;

/** Runs the named parts, given with commas between. Any wrong answer ends the run with a failure. */
public final class Main {

    private static final List<String> ALL = List.of(
            "general",
            "printed",
            "floor",
            "scaling",
            "dual",
            "heap",
            "http",
            "release",
            "import",
            "let-down",
            "plane",
            "hard-planes",
            "plane-let-down",
            "survey",
            "or-library",
            "survey-size",
            "survey-on-time",
            "fasterpam");

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        System.out.printf(
                "Java %s, %d processors%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (String part : arguments[0].equals("all") ? ALL : List.of(arguments[0].split(","))) {
            switch (part) {
                case "general" -> Comparisons.general();
                case "printed" -> Comparisons.printed();
                case "floor" -> Comparisons.floor();
                case "dual" -> Comparisons.dual();
                case "scaling" -> Scaling.run();
                case "heap" -> Heap.run();
                case "http" -> Throughput.run();
                case "let-down" -> LetDownOnLine.run();
                case "release" -> SideBySide.run();
                case "import" -> ImportTimes.run();
                case "plane" -> Plane.run();
                case "hard-planes" -> HardPlanes.run();
                case "plane-let-down" -> LetDownInPlane.run();
                case "release-plane" -> SearchesSideBySide.inPlane();
                case "release-plane-limits" -> SearchesSideBySide.atThePlanesLimits();
                case "release-let-down" -> SearchesSideBySide.onLine();
                case "survey" -> SurveyQuality.run();
                case "or-library" -> OrLibrary.run();
                case "survey-size" -> SurveySize.run();
                case "fasterpam" -> SurveyPeers.fasterPam();
                case "monroe" -> SurveyPeers.monroe();
                case "equal-votes" -> SurveyQuality.equalVotes();
                case "unasked" -> UnaskedQuestions.run();
                case "survey-proofs" -> SurveyProofTimes.run();
                case "quotas" -> AssemblyQuotas.run();
                case "survey-on-time" -> SurveyOnTime.run();
                case "spopt" -> SurveyPeers.spopt();
                case "load" -> Load.run();
                case "overload" -> Crowds.overload();
                case "stalled" -> Crowds.stalled();
                case "replicas" -> Replicas.run();
                case "fragments" -> FragmentSearch.run();
                default ->
                    throw new IllegalArgumentException(
                            "No part " + part + ". There are " + ALL
                                    + ", and spopt, monroe, equal-votes, unasked, survey-proofs, quotas, load, overload, stalled, replicas, fragments, release-plane, release-plane-limits and release-let-down.");
            }
        }
    }
}
