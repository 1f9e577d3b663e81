/**
 * How a request gets in, and its answer out. Each connection has a thread, which receives the body whole. Only then, with its size
 * known, is the request admitted as a {@link dev.proxyline.server.service.Job}. The answer is written down whole too, and sent after the
 * job has ended. So a client that stalls holds its own thread and some disk, and nothing that others wait for. Start at
 * {@link dev.proxyline.server.web.intake.BodyFilter}.
 */
@NullMarked
package dev.proxyline.server.web.intake;

import org.jspecify.annotations.NullMarked;
