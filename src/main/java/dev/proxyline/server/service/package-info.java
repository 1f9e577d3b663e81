/**
 * The service layer: every request is admitted, kept within its limits, solved, and then verified. {@link
 * dev.proxyline.server.service.SolverService} is the way in, and a {@link dev.proxyline.server.service.Job} stands for one request.
 */
@NullMarked
package dev.proxyline.server.service;

import org.jspecify.annotations.NullMarked;
