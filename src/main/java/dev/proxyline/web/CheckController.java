package dev.proxyline.web;

import dev.proxyline.model.Candidates;
import dev.proxyline.model.SideConstraints;
import dev.proxyline.service.Job;
import dev.proxyline.service.Limits;
import dev.proxyline.service.SolverService;
import dev.proxyline.verify.Verdict;
import dev.proxyline.web.request.CellsRequest;
import dev.proxyline.web.request.ElectRequest;
import dev.proxyline.web.request.VerifyRequest;
import dev.proxyline.web.response.Cells;
import dev.proxyline.web.response.ElectionResult;
import dev.proxyline.web.response.Verification;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.Objects;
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
    private final int defaultViolations;

    CheckController(SolverService solver, Limits limits) {
        this.solver = solver;
        defaultViolations = Math.min(100, limits.maxViolations());
    }

    @PostMapping("/verify")
    @Operation(
            summary = "Check your own proxies",
            description =
                    "Checks every possible voter against the definition, and shows those who are let down. The status is 200 either way.")
    Verification verify(@Valid @RequestBody VerifyRequest request, @RequestAttribute Job job) {
        Candidates candidates = request.toCandidates();
        SideConstraints constraints = new SideConstraints(null, null, request.maxVoterDistance());
        Verdict verdict = solver.verify(
                candidates,
                request.proxies(),
                request.toTieBreak(),
                request.toTolerance(candidates),
                Objects.requireNonNullElse(request.maxViolations(), defaultViolations),
                job);
        return Verification.of(verdict, constraints.maxVoterDistance(), Boolean.TRUE.equals(request.explain()));
    }

    @PostMapping("/cells")
    @Operation(
            summary = "Lay the candidates out",
            description =
                    "Sorts and merges the candidates, and says where each one's voters begin and end. It is what a drawing needs.")
    Cells cells(@Valid @RequestBody CellsRequest request) {
        return Cells.of(request.toCandidates(), request.toTieBreak());
    }

    @PostMapping("/elect")
    @Operation(
            summary = "Hold an election, directly and by proxy",
            description = "Compares the two winners for weighted voters.")
    ElectionResult elect(@Valid @RequestBody ElectRequest request, @RequestAttribute Job job) {
        return ElectionResult.of(
                solver.elect(
                        request.toCandidates(),
                        request.proxies(),
                        request.toElectorate(),
                        request.toRule(),
                        request.toTieBreak(),
                        job),
                request.toRule());
    }
}
