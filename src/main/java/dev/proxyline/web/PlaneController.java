package dev.proxyline.web;

import dev.proxyline.service.Job;
import dev.proxyline.service.Limits;
import dev.proxyline.service.PlaneService;
import dev.proxyline.web.request.PlaneSolveRequest;
import dev.proxyline.web.request.PlaneVerifyRequest;
import dev.proxyline.web.response.PlaneSolution;
import dev.proxyline.web.response.PlaneVerification;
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
            summary = "The fewest proxies on candidates, in two dimensions",
            description =
                    "Short of time, it returns the best verified arrangement, with `optimal: false` and a true `lowerBound`.")
    PlaneSolution solveInPlane(@RequestBody PlaneSolveRequest request, @RequestAttribute Job job) {
        return PlaneSolution.of(plane.solve(request.toQuestion(), request.toTimeLimit(), job), request.tolerance());
    }

    @PostMapping("/verify")
    @Operation(
            summary = "Check your own proxies, in two dimensions",
            description =
                    "Checks every voter in the candidates' convex hull, and shows the regions that are let down. The status is 200 either way.")
    PlaneVerification verifyInPlane(@RequestBody PlaneVerifyRequest request, @RequestAttribute Job job) {
        int maxViolations = request.violations().toMaxViolations(limits);
        return PlaneVerification.of(
                plane.verify(request.toQuestion(), request.toProxies(), maxViolations, job), request.tolerance());
    }
}
