package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.number.Rational;
import dev.proxyline.testing.RunningJar;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Scanner;
import tools.jackson.databind.JsonNode;

/** The odd-numbered p-median problems of Beasley's OR-Library, from the folder {@code orlib} among the data. */
public final class OrLibrary {

    /** As published, for pmed1, pmed3 and so on. */
    private static final int[] OPTIMA = {
        5819, 4250, 1355, 5631, 2734, 7696, 4374, 1729, 6999, 2845, 9138, 4619, 1828, 8307, 3033, 10086, 4700, 10400,
        5057, 9423
    };

    private OrLibrary() {}

    public static void run() throws Exception {
        if (!RealData.isGiven()) {
            System.out.println("\nThe part or-library needs -Ddata.");
            return;
        }
        Markdown.table(
                "OR-Library, with the default effort", "Problem", "Rows", "Seats", "Optimum", "Bound below by", "s");
        try (RunningJar service = new RunningJar("-Xmx1g")) {
            for (int index = 0; index < OPTIMA.length; index++) {
                String name = "pmed" + (2 * index + 1);
                try (Scanner file = new Scanner(RealData.file("orlib").resolve(name + ".txt"))) {
                    solve(service, name, file, OPTIMA[index]);
                }
            }
        }
    }

    private static void solve(RunningJar service, String name, Scanner file, int optimum) throws Exception {
        int rows = file.nextInt();
        int edges = file.nextInt();
        int seats = file.nextInt();
        String request =
                "{\"seats\":" + seats + ",\"distances\":" + Arrays.deepToString(shortestPaths(file, rows, edges)) + "}";
        Timed call = new Timed(service, "survey/choose", request.getBytes(StandardCharsets.UTF_8));
        JsonNode answer = call.once();
        if (!Rational.parse(answer.at("/loss/exact").asString()).equals(Rational.of(optimum, rows))) {
            throw new IllegalStateException(name + " has the loss " + answer.get("loss"));
        }
        Markdown.row(name, rows, seats, optimum, Surveys.gap(answer), call.median() / 1000);
    }

    /** By Floyd and Warshall's method. Of repeated edges the last counts. */
    private static int[][] shortestPaths(Scanner file, int rows, int edges) {
        int[][] paths = new int[rows][rows];
        for (int row = 0; row < rows; row++) {
            Arrays.fill(paths[row], Integer.MAX_VALUE / 2);
            paths[row][row] = 0;
        }
        for (int edge = 0; edge < edges; edge++) {
            int from = file.nextInt() - 1;
            int to = file.nextInt() - 1;
            paths[from][to] = file.nextInt();
            paths[to][from] = paths[from][to];
        }
        for (int via = 0; via < rows; via++) {
            for (int[] from : paths) {
                for (int to = 0; to < rows; to++) {
                    from[to] = Math.min(from[to], from[via] + paths[via][to]);
                }
            }
        }
        return paths;
    }
}
