package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.core.Proxyplane;
import dev.proxyline.internal.model.Counted;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneTolerance;
import dev.proxyline.plane.Point;
import dev.proxyline.server.service.Admission;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.service.PlaneQuestion;
import dev.proxyline.server.service.PlaneService;
import dev.proxyline.server.service.VoterQuestion;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class PlaneAdmissionTest extends ServiceTest {

    @Autowired
    private PlaneService plane;

    @Autowired
    private Limits limits;

    @Autowired
    private Admission admission;

    private long reservedFor(List<Point> candidates) {
        PlaneQuestion.NamedPoints none = new PlaneQuestion.NamedPoints(List.of(), List.of());
        PlaneQuestion question =
                new PlaneQuestion(new PlaneQuestion.NamedPoints(candidates, List.of()), List.of(), null, none, null);
        long before = admission.reservedBytes();
        try (Job job = new Job(limits, admission, 0)) {
            job.holdNumbers(10_000, 0);
            plane.verify(
                    question,
                    given -> new PlaneTolerance(Rational.ONE),
                    List.of(Proxyplane.point(0, 0)),
                    new VoterQuestion<>(new Counted.Region<>(), false),
                    0,
                    job);
            return admission.reservedBytes() - before;
        }
    }

    /** A great coordinate is only as wide as it will be once the last denominator is known. */
    @Test
    void theMemoryForWideNumbersDoesNotDependOnTheirOrder() {
        Point far = Proxyplane.point("1e300", 0);
        Point fine = Proxyplane.point(0, "1e-300");
        Point origin = Proxyplane.point(0, 0);
        long farLast = reservedFor(List.of(origin, fine, far));
        assertThat(reservedFor(List.of(far, origin, fine))).isEqualTo(farLast);
        assertThat(farLast).isGreaterThan(10_000L * 4 * 1990 / 8 * 4);
    }
}
