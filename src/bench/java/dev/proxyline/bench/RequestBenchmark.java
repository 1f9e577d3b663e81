package dev.proxyline.bench;

import dev.proxyline.bench.rivals.Floor;
import dev.proxyline.server.web.InProcessService;
import java.io.OutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** From the bytes of a request to the bytes of its checked answer. */
public class RequestBenchmark extends Workload {

    private static final InProcessService SERVICE = new InProcessService();

    private byte[] body = {};

    /** Made during the warm-up, as only one benchmark needs it. */
    private byte[] budgetBody = {};

    @Setup
    public void prepare() {
        body = instance().solveRequest(placement);
    }

    @Benchmark
    public void whole() {
        SERVICE.solve(body, OutputStream.nullOutputStream());
    }

    /** The least θ for the number of proxies that this θ needs. */
    @Benchmark
    public void wholeMinimize() {
        if (budgetBody.length == 0) {
            Instance instance = instance();
            var setup = instance.setup(placement);
            budgetBody = instance.budgetRequest(placement, Instance.fewest(setup, instance.tolerance(setup)));
        }
        SERVICE.minimizeTheta(budgetBody, OutputStream.nullOutputStream());
    }

    @Benchmark
    public double[] floor() {
        return Floor.readAndSort(body);
    }
}
