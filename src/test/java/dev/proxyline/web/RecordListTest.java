package dev.proxyline.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.Rational;
import dev.proxyline.service.Admission;
import dev.proxyline.service.Job;
import dev.proxyline.service.Limits;
import dev.proxyline.web.json.RequestParser;
import dev.proxyline.web.problem.ProblemException;
import dev.proxyline.web.request.ApiRequest;
import dev.proxyline.web.request.LimitedBy;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ByteArrayResource;

class RecordListTest extends ServiceTest {

    public record Point(Rational x, Rational y, @Nullable String name) implements ApiRequest {}

    public record Points(
            @LimitedBy(Limit.MAX_TRADEOFF_POINTS) List<Point> candidates) implements ApiRequest {}

    @Autowired
    private Limits limits;

    @Autowired
    private Admission admission;

    @Autowired
    private RequestParser parser;

    private List<Point> read(String elements) throws IOException {
        byte[] body = Api.json("{'candidates':[" + elements + "]}").getBytes(StandardCharsets.UTF_8);
        try (Job job = new Job(limits, admission, body.length)) {
            return parser.parse(new ByteArrayResource(body), null, Points.class, job)
                    .candidates();
        }
    }

    private List<String> pointers(String elements) {
        ProblemException refusal = catchThrowableOfType(ProblemException.class, () -> read(elements));
        return Api.JSON.valueToTree(refusal.problem().getProperties()).findValuesAsString("pointer");
    }

    @Test
    void readsEachRecord() throws IOException {
        assertThat(read("{'x':0.1,'y':'1/3'},{'name':'B','y':[2],'x':0}"))
                .containsExactly(
                        new Point(Rational.of(1, 10), Rational.of(1, 3), null),
                        new Point(Rational.ZERO, Rational.of(2, 1), "B"));
    }

    @Test
    void pointsIntoTheList() {
        assertThat(pointers("{'x':0,'y':0},null,[0,1],{'x':'?','y':0},{'x':0},{'x':0,'y':0,'z':[{}]}"))
                .containsExactly(
                        "/candidates/1", "/candidates/2", "/candidates/3/x", "/candidates/4/y", "/candidates/5/z");
        assertThat(pointers("{},".repeat(500) + "{}")).hasSize(20);
    }

    @Test
    void stopsAtTheLimit() throws IOException {
        String full = "{'x':0,'y':0},".repeat(999) + "{'x':0,'y':0}";
        assertThat(read(full)).hasSize(1000);
        LimitExceededException refusal = catchThrowableOfType(LimitExceededException.class, () -> read(full + ",{"));
        assertThat(refusal.limit()).isEqualTo(Limit.MAX_TRADEOFF_POINTS);
        assertThat(refusal.field()).isEqualTo("candidates");
    }
}
