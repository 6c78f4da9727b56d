package org.phasewalk.orchestrator.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;
import org.phasewalk.orchestrator.http.Problem;

/** A route needs the role {@code run} unless it only reads, so a new route is guarded from the start. */
class Roles {
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private final SecurityIdentity caller;

    Roles(SecurityIdentity caller) {
        this.caller = caller;
    }

    @ServerRequestFilter
    Optional<Response> check(ContainerRequestContext call, SimpleResourceInfo route) {
        if (READING.contains(call.getMethod())
                || route.getResourceClass().isAnnotationPresent(ChangesNothing.class)
                || caller.hasRole(Tokens.RUN)) {
            return Optional.empty();
        }
        Problem problem = Problem.of(403, "Authorization", "this token is read-only; the call needs the role run");
        return Optional.of(
                Response.status(403).type(Problem.MEDIA_TYPE).entity(problem).build());
    }
}
