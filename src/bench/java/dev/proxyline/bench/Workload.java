package dev.proxyline.bench;

import dev.proxyline.model.Placement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameters that all JMH benchmarks share. */
@State(Scope.Benchmark)
public abstract class Workload {

    @Param("UNIFORM")
    public Family family = Family.UNIFORM;

    @Param("100")
    public int m;

    @Param("9")
    public int decimals;

    @Param("1/20")
    public String theta = "";

    @Param("UNRESTRICTED")
    public Placement placement = Placement.UNRESTRICTED;

    Instance instance() {
        return family.instance(m, decimals, theta);
    }
}
