package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.number.Rational;
import dev.proxyline.server.service.Admission;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.json.RequestParser;
import dev.proxyline.server.web.json.RequestShape;
import dev.proxyline.server.web.problem.ProblemException;
import dev.proxyline.server.web.request.ApiRequest;
import dev.proxyline.server.web.request.LimitedBy;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class RecordListTest extends ServiceTest {

    public record Point(Rational x, Rational y, @Nullable String name) implements ApiRequest {}

    public record Points(
            @LimitedBy(Limit.MAX_TRADEOFF_POINTS) List<Point> candidates) implements ApiRequest {}

    public record Unlimited(List<String> names) implements ApiRequest {}

    public record Group(
            List<String> names,
            @LimitedBy(Limit.MAX_VOTERS) @Nullable List<String> others) {}

    public record Grouped(
            @JsonUnwrapped @LimitedBy(Limit.MAX_TRADEOFF_POINTS)
            Group group,

            @Min(1) int seats) implements ApiRequest {}

    public record Capped(@Max(3) int seats) implements ApiRequest {}

    public record LeastNumber(@Min(0) Rational theta) implements ApiRequest {}

    public record LeastElement(@LimitedBy(Limit.MAX_SEATS) List<@Min(0) Integer> rows) implements ApiRequest {}

    public record CappedGroup(@JsonUnwrapped Capped group) implements ApiRequest {}

    public record OddType(Double share) implements ApiRequest {}

    public record OddTypeWithin(@LimitedBy(Limit.MAX_VOTERS) List<OddType> list) implements ApiRequest {}

    public record NotACount(@LimitedBy(Limit.MAX_WORK) List<String> names) implements ApiRequest {}

    public record Twice(
            @JsonUnwrapped @LimitedBy(Limit.MAX_VOTERS) Group group, String names) implements ApiRequest {}

    @Autowired
    private Limits limits;

    @Autowired
    private Admission admission;

    @Autowired
    private RequestParser parser;

    private <T> T read(Class<T> type, String json) throws IOException {
        byte[] body = Api.json(json).getBytes(StandardCharsets.UTF_8);
        try (Job job = new Job(limits, admission, body.length)) {
            return parser.parse(new ByteArrayResource(body), null, type, job);
        }
    }

    private List<Point> read(String elements) throws IOException {
        return read(Points.class, "{'candidates':[" + elements + "]}").candidates();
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

    @Test
    void aGroupIsFlatAndItsOwnLimitsComeFirst() throws IOException {
        String many = "['a'" + ",'a'".repeat(1000) + "]";
        Grouped read = read(Grouped.class, "{'others':" + many + ",'seats':2,'names':['b']}");
        assertThat(read).isEqualTo(new Grouped(new Group(List.of("b"), Collections.nCopies(1001, "a")), 2));
        assertThatThrownBy(() -> read(Grouped.class, "{'names':" + many + "}"))
                .hasMessageContaining("max-tradeoff-points");
        assertThatThrownBy(() -> read(Grouped.class, "{'seats':0}"))
                .hasMessage("/names: names is required. See errors for 1 more.");
        assertThatThrownBy(() -> read(Grouped.class, "{'group':{}}"))
                .hasMessageContaining("The fields are names, others, seats.");
    }

    @Test
    void noConstraintIsIgnored() {
        for (Class<?> type : List.of(Capped.class, LeastNumber.class, LeastElement.class, CappedGroup.class)) {
            assertThatThrownBy(() -> RequestShape.of(type)).hasMessageContainingAll(" has @M", "would be ignored");
        }
    }

    @Test
    void aRecordThatCannotBeReadIsRefusedWithoutARequest() {
        assertThatThrownBy(() -> RequestShape.of(Unlimited.class))
                .hasMessageContainingAll("Unlimited.names", "@LimitedBy");
        assertThatThrownBy(() -> RequestShape.of(OddTypeWithin.class))
                .hasMessageContaining("OddType.share holds Double");
        assertThatThrownBy(() -> RequestShape.of(Twice.class)).hasMessageContaining("two fields of one name");
        assertThatThrownBy(() -> RequestShape.of(NotACount.class).checkLimits(limits))
                .hasMessageContaining("not a count");
    }

    @Test
    void suchARecordOnARouteStopsTheStart() throws NoSuchMethodException {
        RequestMappingHandlerMapping routes = new RequestMappingHandlerMapping();
        routes.registerMapping(
                RequestMappingInfo.paths("/route").build(),
                this,
                getClass().getDeclaredMethod("route", Unlimited.class));
        ApplicationContextRunner starter = new ApplicationContextRunner()
                .withBean(RequestShapeValidator.class, () -> new RequestShapeValidator(List.of(routes), limits));
        starter.run(context -> assertThat(context).getFailure().hasMessageContaining("Unlimited.names"));
    }

    void route(Unlimited request) {}

    @Test
    void aPointMayBeAPair() {
        String rest = ",'theta':0.5,'proxies':[[0,0]]}";
        assertThat(api.post("plane/verify", "{'candidates':[[0,0],[[4],['1/3']],[{'x':0,'y':3}]]" + rest)
                        .ok())
                .isEqualTo(
                        api.post("plane/verify", "{'candidates':[{'x':0,'y':0},{'x':4,'y':'1/3'},{'x':0,'y':3}]" + rest)
                                .ok());
        assertThat(api.post(
                                "plane/verify",
                                "{'candidates':[[],[1],[1,2,3],[1,null],['?',[{}]],7,[{'x':0,'y':0},1],[0,0]]" + rest)
                        .pointers())
                .containsExactly(
                        "/candidates/0",
                        "/candidates/1",
                        "/candidates/2",
                        "/candidates/3/1",
                        "/candidates/4/0",
                        "/candidates/5",
                        "/candidates/6");
    }
}
