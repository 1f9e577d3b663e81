package dev.proxyline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.proxyline.testing.RunningJar;
import dev.proxyline.testing.Xlsx;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.CheckingApi;
import org.openapitools.client.api.ImportingApi;
import org.openapitools.client.api.PaperApi;
import org.openapitools.client.api.PlaneApi;
import org.openapitools.client.api.SolvingApi;
import org.openapitools.client.api.SurveyApi;
import org.openapitools.client.model.ApproximateRequest;
import org.openapitools.client.model.Arrangement;
import org.openapitools.client.model.BudgetRequest;
import org.openapitools.client.model.CellsRequest;
import org.openapitools.client.model.Committee;
import org.openapitools.client.model.DecideRequest;
import org.openapitools.client.model.ElectRequest;
import org.openapitools.client.model.HardInstance;
import org.openapitools.client.model.LetDownRequest;
import org.openapitools.client.model.PlaneLetDownRequest;
import org.openapitools.client.model.PlanePoint;
import org.openapitools.client.model.PlaneSeatsRequest;
import org.openapitools.client.model.PlaneSolveRequest;
import org.openapitools.client.model.PlaneVerifyRequest;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.ProxyRange;
import org.openapitools.client.model.SolveRequest;
import org.openapitools.client.model.SurveyChooseRequest;
import org.openapitools.client.model.SurveyGroup;
import org.openapitools.client.model.SurveyQuestion;
import org.openapitools.client.model.SurveyQuota;
import org.openapitools.client.model.SurveyVerifyRequest;
import org.openapitools.client.model.VerifyRequest;

/** Calls every route of the packaged jar through a client that openapi-generator made from the committed document. */
class GeneratedClientTest {

    private static final List<String> CANDIDATES = List.of("0", "0.35", "0.65", "1");
    private static final Set<String> CALLED = new TreeSet<>();
    private static final ApiClient CLIENT = new ApiClient();

    private static RunningJar service;

    private final SolvingApi solving = new SolvingApi(CLIENT);
    private final CheckingApi checking = new CheckingApi(CLIENT);
    private final PaperApi paper = new PaperApi(CLIENT);

    @BeforeAll
    static void start() throws Exception {
        service = new RunningJar();
        CLIENT.updateBaseUri(service.uri().toString());
        CLIENT.setResponseInterceptor(
                response -> CALLED.add(response.uri().getPath().replaceFirst("/instances/.*", "/instances/{family}")));
    }

    @AfterAll
    static void everyRouteWasCalled() throws Exception {
        service.close();
        assertThat(CLIENT.getObjectMapper()
                        .readTree(new File("openapi/proxyline.json"))
                        .get("paths")
                        .fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(CALLED);
    }

    @Test
    void solvesAndChecksTheAnswer() throws ApiException {
        Arrangement answer = solving.solve(
                new SolveRequest().candidates(CANDIDATES).theta("1/3").explain(true));
        List<String> proxies = answer.getProxies().stream()
                .map(proxy -> proxy.getPosition().getExact())
                .toList();
        assertThat(answer.getFeasibilitySets()).hasSize(3).hasSameSizeAs(proxies);

        VerifyRequest check = new VerifyRequest().candidates(CANDIDATES).theta("1/3");
        assertThat(checking.verify(check.proxies(proxies)).getRepresentative()).isTrue();
        assertThat(checking.verify(check.proxies(proxies.subList(0, 2))).getViolations())
                .isNotEmpty();
        ElectRequest election =
                new ElectRequest().candidates(CANDIDATES).proxies(proxies).voters(List.of("0.4"));
        assertThat(checking.elect(election).getDirectWinner().getPosition().getExact())
                .isEqualTo("7/20");
        assertThat(checking.cells(new CellsRequest().candidates(CANDIDATES)).getBisectors())
                .hasSize(3);
    }

    @Test
    void solvesAndChecksInThePlane() throws ApiException {
        PlaneApi plane = new PlaneApi(CLIENT);
        List<PlanePoint> corners = List.of(
                new PlanePoint().x("0").y("0"),
                new PlanePoint().x("4").y("0"),
                new PlanePoint().x("0").y("3"));
        assertThat(plane.solveInPlane(
                                new PlaneSolveRequest().candidates(corners).theta("0.8"))
                        .getProxyCount())
                .isEqualTo(1);
        PlaneVerifyRequest check =
                new PlaneVerifyRequest().candidates(corners).theta("0.8").proxies(corners.subList(1, 2));
        assertThat(plane.verifyInPlane(check).getLetDownShare().getExact()).isEqualTo("1/4");
        assertThat(plane.minimizeThetaInPlane(
                                new PlaneSeatsRequest().candidates(corners).maxProxies(1))
                        .getToleranceSquared()
                        .getExact())
                .isEqualTo("16");
        PlaneLetDownRequest oneSeat = new PlaneLetDownRequest()
                .candidates(corners)
                .theta("0")
                .maxProxies(1)
                .voters(corners)
                .voterWeights(List.of("1", "5", "2"))
                .curve(true);
        assertThat(plane.minimizeLetDownInPlane(oneSeat)
                        .getCurve()
                        .get(0)
                        .getLetDownWeight()
                        .getExact())
                .isEqualTo("3");
    }

    @Test
    void asksAboutBudgets() throws ApiException {
        DecideRequest inside = new DecideRequest()
                .candidates(CANDIDATES)
                .theta("1/3")
                .maxProxies(3)
                .proxyRange(new ProxyRange().from("0").to("1"));
        assertThat(solving.decide(inside).getMinimumProxies()).isEqualTo(4);
        BudgetRequest budget = new BudgetRequest().candidates(CANDIDATES).maxProxies(2);
        assertThat(solving.minimizeTheta(budget).getTheta().getExact()).isEqualTo("7/20");
        assertThat(solving.tradeoff(budget).getPoints()).hasSize(2);
        assertThat(solving.approximate(
                                new ApproximateRequest().candidates(CANDIDATES).theta("1/3"))
                        .getGuaranteedMaxProxies())
                .isEqualTo(4);
    }

    @Test
    void fillsTooFewSeats() throws ApiException {
        Committee committee = solving.minimizeLetDown(new LetDownRequest()
                .candidates(CANDIDATES)
                .theta("1/3")
                .maxProxies(2)
                .voters(List.of("0.1", "0.4", "0.6", "0.9"))
                .voterWeights(List.of("30", "25", "35", "10"))
                .curve(true));
        assertThat(committee.getCurve())
                .extracting(point -> point.getLetDownWeight().getExact())
                .containsExactly("40", "10");
        assertThat(committee.getProxies())
                .extracting(proxy -> proxy.getWeight().getExact())
                .containsExactly("30", "70");
    }

    @Test
    void solvesThePapersInstances() throws ApiException {
        HardInstance hard = paper.instance("unrestricted-lower-bound", "1/5", null);
        assertThat(solving.solve(new SolveRequest()
                                .candidates(hard.getCandidates())
                                .theta(hard.getTheta()))
                        .getProxies())
                .hasSize(paper.bounds("1/5").getUnrestricted().getLower().intValue());
        assertThat(solving.solve(paper.examples().getExamples().get(0).getRequest())
                        .getProxyCount())
                .isEqualTo(5);
    }

    @Test
    void importsAFile(@TempDir Path folder) throws Exception {
        File file = Files.writeString(folder.resolve("parties.csv"), "party,year,score\nA,2020,0.5\nB,2016,1\n")
                .toFile();
        var table = new ImportingApi(CLIENT)
                .importTable(
                        file,
                        "score",
                        List.of("party"),
                        null,
                        List.of("year:2020"),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null);
        assertThat(table.getPositions()).containsExactly("0.5");
        assertThat(table.getNames()).containsExactly("A");
        var preview = new ImportingApi(CLIENT)
                .previewTable(
                        file, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
                        null, null, null, null, null, null, null, null, null, null, null);
        assertThat(preview.getSuggestions().getPosition()).startsWith("score");
    }

    @Test
    void importsASurvey(@TempDir Path folder) throws Exception {
        File file = Files.writeString(folder.resolve("survey.csv"), "q1,q2\n1,\n0.5,2\n")
                .toFile();
        var imported = new ImportingApi(CLIENT)
                .importSurvey(
                        file,
                        List.of("q1..q2"),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null);
        assertThat(imported.getSurvey().getAnswers()).hasToString("[[1, null], [0.5, 2]]");
    }

    @Test
    void choosesFromASurveyAndVerifies() throws Exception {
        List<List<String>> answers = List.of(List.of("1", "0"), Arrays.asList("2", null), List.of("5", "1"));
        SurveyApi surveys = new SurveyApi(CLIENT);
        var committee = surveys.chooseFromSurvey(new SurveyChooseRequest()
                .answers(answers)
                .questions(List.of(new SurveyQuestion(), new SurveyQuestion().kind(SurveyQuestion.KindEnum.CHOICE)))
                .addGroupsItem(new SurveyGroup().name("branch").values(Arrays.asList("north", null, "south")))
                .addQuotasItem(new SurveyQuota().group("branch").value("south").min(1))
                .seats(2)
                .listVoters(true));
        assertThat(committee.getLoss().getExact()).isEqualTo("1/12");
        assertThat(committee.getAssignments())
                .extracting(voter -> voter.getProxyRow())
                .containsExactly(0, 0, 2);
        var review = surveys.verifyWithSurvey(new SurveyVerifyRequest()
                .distances(List.of(List.of("0", "1"), List.of("3", "0")))
                .proxyRows(List.of(0)));
        assertThat(review.getWorstGap().getExact()).isEqualTo("3");
    }

    @Test
    void uploadsAWorkbook(@TempDir Path folder) throws Exception {
        byte[] workbook = Xlsx.of(Xlsx.row(1, Xlsx.text("score")) + Xlsx.row(2, Xlsx.number("0.35")));
        File file = Files.write(folder.resolve("parties.xlsx"), workbook).toFile();
        var table = new ImportingApi(CLIENT)
                .importTable(
                        file, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null);
        assertThat(table.getSheets()).containsExactly("S1");
        assertThat(table.getPositions()).containsExactly("0.35");
    }

    @Test
    void readsAProblem() throws Exception {
        SolveRequest bad = new SolveRequest().candidates(List.of("0", "x")).theta("0");
        ApiException refusal = catchThrowableOfType(ApiException.class, () -> solving.solve(bad));
        Problem problem = CLIENT.getObjectMapper().readValue(refusal.getResponseBody(), Problem.class);
        assertThat(problem.getErrors().get(0).getPointer()).isEqualTo("/candidates/1");
        assertThat(problem.getType().getValue()).isEqualTo("urn:proxyline:problem:invalid-value");
        assertThat(refusal.getResponseHeaders().firstValue("Proxyline-Version"))
                .hasValue(CLIENT.getObjectMapper()
                        .readTree(new File("openapi/proxyline.json"))
                        .at("/info/version")
                        .asText());
    }
}
