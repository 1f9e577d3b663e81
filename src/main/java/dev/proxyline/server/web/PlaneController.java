package dev.proxyline.server.web;

import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.service.PlaneQuestion;
import dev.proxyline.server.service.PlaneService;
import dev.proxyline.server.web.request.PlaneLetDownRequest;
import dev.proxyline.server.web.request.PlaneSeatsRequest;
import dev.proxyline.server.web.request.PlaneSolveRequest;
import dev.proxyline.server.web.request.PlaneVerifyRequest;
import dev.proxyline.server.web.response.PlaneCommitteeResponse;
import dev.proxyline.server.web.response.PlaneLeastTheta;
import dev.proxyline.server.web.response.PlaneSolution;
import dev.proxyline.server.web.response.PlaneVerification;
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
        path = "/api/v1/plane",
        consumes = MediaType.APPLICATION_JSON_VALUE,
        produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Plane")
final class PlaneController {

    private final PlaneService plane;
    private final Limits limits;

    PlaneController(PlaneService plane, Limits limits) {
        this.plane = plane;
        this.limits = limits;
    }

    @PostMapping("/solve")
    @Operation(
            summary = "The fewest proxies, in two dimensions",
            description =
                    "They stand on candidates or `sites`, and let down no voter in the convex hull of the candidates and `voterRegion`. Short of time, it returns the best verified arrangement, with `optimal: false` and a true `lowerBound`.")
    PlaneSolution solveInPlane(@RequestBody PlaneSolveRequest request, @RequestAttribute Job job) {
        return PlaneSolution.of(
                plane.solve(request.toQuestion(), request.tolerance()::toTolerance, job), request.tolerance());
    }

    @PostMapping("/minimize-theta")
    @Operation(
            summary = "The least tolerance for a number of seats, in two dimensions",
            description =
                    "At that tolerance, no voter in the convex hull of the candidates and `voterRegion` is let down. Short of time, it returns the best verified arrangement, with `optimal: false` and a true `toleranceSquaredLowerBound`.")
    PlaneLeastTheta minimizeThetaInPlane(@RequestBody PlaneSeatsRequest request, @RequestAttribute Job job) {
        return PlaneLeastTheta.of(
                plane.minimizeTheta(request.toQuestion(), request.seats().maxProxies(), job));
    }

    @PostMapping("/minimize-let-down")
    @Operation(
            summary = "The proxies who let down the least, in two dimensions",
            description =
                    "Where the seats cannot serve everyone: at most `maxProxies` of the candidates or `sites`, who let down the least weight of `voters`, or without voters the least share of the region. With up to twenty places the answer is proved optimal. With more, it is the best that a repeatable search finds.")
    PlaneCommitteeResponse minimizeLetDownInPlane(@RequestBody PlaneLetDownRequest request, @RequestAttribute Job job) {
        return PlaneCommitteeResponse.of(
                plane.minimizeLetDown(
                        request.toQuestion(), request.tolerance()::toTolerance, request.toLetDownQuestion(), job),
                request);
    }

    @PostMapping("/verify")
    @Operation(
            summary = "Check your own proxies, in two dimensions",
            description =
                    "Checks every voter in the convex hull of the candidates and `voterRegion`, and shows the areas that are let down. It also counts real `voters`. The status is 200 either way.")
    PlaneVerification verifyInPlane(@RequestBody PlaneVerifyRequest request, @RequestAttribute Job job) {
        PlaneQuestion question = request.toQuestion();
        int maxViolations = request.violations().toMaxViolations(limits);
        return PlaneVerification.of(
                plane.verify(
                        question,
                        request.tolerance()::toTolerance,
                        request.toProxies(),
                        request.voters().toQuestion(),
                        maxViolations,
                        job),
                request);
    }
}
