package dev.proxyline.server.web;

import dev.proxyline.core.Construction;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.SolverService;
import dev.proxyline.server.web.request.ApproximateRequest;
import dev.proxyline.server.web.request.DecideRequest;
import dev.proxyline.server.web.request.LetDownRequest;
import dev.proxyline.server.web.request.SeatsRequest;
import dev.proxyline.server.web.request.SolveRequest;
import dev.proxyline.server.web.response.ArrangementResponse;
import dev.proxyline.server.web.response.CommitteeResponse;
import dev.proxyline.server.web.response.Decision;
import dev.proxyline.server.web.response.Tradeoff;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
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
@Tag(name = "Solving")
final class SolverController {

    private final SolverService solver;

    SolverController(SolverService solver) {
        this.solver = solver;
    }

    @PostMapping("/solve")
    @Operation(
            summary = "The fewest proxies",
            description = "An optimal arrangement. The same request always gives the same one.")
    ArrangementResponse solve(@RequestBody SolveRequest request, @RequestAttribute Job job) {
        Setup setup = request.toSetup();
        return ArrangementResponse.of(
                solver.solve(
                        setup,
                        request.tolerance().toTolerance(setup.candidates()),
                        asked(request.explain()),
                        asked(request.prove()),
                        job),
                request.tolerance());
    }

    @PostMapping("/decide")
    @Operation(
            summary = "Whether a number of seats is enough",
            description = "Also says how many are needed, either way.")
    Decision decide(@RequestBody DecideRequest request, @RequestAttribute Job job) {
        Setup setup = request.toSetup();
        return Decision.of(
                solver.decide(
                        setup,
                        request.tolerance().toTolerance(setup.candidates()),
                        request.seats().maxProxies(),
                        asked(request.prove()),
                        job),
                request);
    }

    @PostMapping("/minimize-theta")
    @Operation(
            summary = "The least θ for a number of seats",
            description = "The fewest proxies at the exact least θ that `maxProxies` can guarantee.")
    ArrangementResponse minimizeTheta(@RequestBody SeatsRequest request, @RequestAttribute Job job) {
        return ArrangementResponse.of(
                solver.minimizeTheta(request.toSetup(), request.seats().maxProxies(), asked(request.prove()), job));
    }

    @PostMapping("/minimize-let-down")
    @Operation(
            summary = "The proxies who let down the least",
            description =
                    "Where the seats cannot serve everyone: at most `maxProxies` of the candidates or `sites`, who let down the least weight of `voters`, or without voters the least share of the span. Always optimal. It refuses `maxVoterDistance`, and a `placement` of `unrestricted`.")
    CommitteeResponse minimizeLetDown(@RequestBody LetDownRequest request, @RequestAttribute Job job) {
        Setup setup = request.toSetup();
        return CommitteeResponse.of(
                solver.minimizeLetDown(
                        setup, request.tolerance().toTolerance(setup.candidates()), request.toLetDownQuestion(), job),
                request);
    }

    @PostMapping("/tradeoff")
    @Operation(
            summary = "The least θ for every number of seats",
            description = "The whole curve, from one proxy to `maxProxies`.")
    Tradeoff tradeoff(@RequestBody SeatsRequest request, @RequestAttribute Job job) {
        if (asked(request.prove())) {
            throw new InvalidInputException(
                    "prove",
                    "/tradeoff gives no proofs. Ask /minimize-theta for each number of seats that you want proved.",
                    "The whole curve comes without proofs. Ask for each number of proxies that you want proved.");
        }
        return Tradeoff.of(solver.tradeoff(request.toSetup(), request.seats().maxProxies(), job));
    }

    @PostMapping("/approximate")
    @Operation(
            summary = "A construction within the worst-case bound",
            description =
                    "The paper's, or the tight one with at most ⌈1/θ⌉ proxies. Representative under every tie rule, but not always optimal.")
    ArrangementResponse approximate(@RequestBody ApproximateRequest request, @RequestAttribute Job job) {
        Setup setup = request.toSetup();
        Tolerance tolerance = request.toleranceFor(setup);
        Construction construction = request.toConstruction();
        long guarantee = construction.guarantee(
                setup.placement(), tolerance.theta(), setup.candidates().size());
        return ArrangementResponse.of(
                solver.approximate(setup, tolerance, construction, job), request.tolerance(), guarantee);
    }

    private static boolean asked(@Nullable Boolean flag) {
        return Boolean.TRUE.equals(flag);
    }
}
