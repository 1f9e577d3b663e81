package dev.proxyline.server.web;

import dev.proxyline.election.Electorate;
import dev.proxyline.model.Setup;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.service.SolverService;
import dev.proxyline.server.service.VoterQuestion;
import dev.proxyline.server.web.request.CellsRequest;
import dev.proxyline.server.web.request.ElectRequest;
import dev.proxyline.server.web.request.VerifyRequest;
import dev.proxyline.server.web.response.Cells;
import dev.proxyline.server.web.response.ElectionResult;
import dev.proxyline.server.web.response.ReviewResponse;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(
        path = "/api/v1",
        consumes = MediaType.APPLICATION_JSON_VALUE,
        produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Checking")
final class CheckController {

    private final SolverService solver;
    private final Limits limits;

    CheckController(SolverService solver, Limits limits) {
        this.solver = solver;
        this.limits = limits;
    }

    @PostMapping("/verify")
    @Operation(
            summary = "Check your own proxies",
            description =
                    "Checks every possible voter against the definition and every proxy against the side constraints, and shows who is let down. The status is 200 either way.")
    ReviewResponse verify(@RequestBody VerifyRequest request, @RequestAttribute Job job) {
        Setup setup = request.toSetup();
        VoterQuestion<Electorate> voters = request.voters().toQuestion();
        SolverService.Findings findings = solver.verify(
                setup,
                request.tolerance().toTolerance(setup.candidates()),
                request.arrangement().proxies(),
                voters,
                request.violations().toMaxViolations(limits),
                Boolean.TRUE.equals(request.explain()),
                job);
        return ReviewResponse.of(findings, setup, request);
    }

    @PostMapping("/cells")
    @Operation(
            summary = "Lay the candidates out",
            description =
                    "Sorts and merges the candidates, and says where each one's voters begin and end. It is what a drawing needs.")
    Cells cells(@RequestBody CellsRequest request) {
        return Cells.of(request.candidates().toCandidates(), request.ties().toTieBreak());
    }

    @PostMapping("/elect")
    @Operation(
            summary = "Hold an election, directly and by proxy",
            description = "Compares the two winners for weighted voters.")
    ElectionResult elect(@RequestBody ElectRequest request, @RequestAttribute Job job) {
        return ElectionResult.of(
                solver.elect(
                        request.toSetup(),
                        request.arrangement().proxies(),
                        request.toElectorate(),
                        request.toRule(),
                        job),
                request.toRule());
    }
}
