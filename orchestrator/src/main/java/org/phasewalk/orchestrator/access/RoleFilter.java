package org.phasewalk.orchestrator.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.schema.rest.ProblemDetail;

/** A route needs the role {@code run} unless it only reads, so a new route is guarded from the start. */
class RoleFilter {
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private final SecurityIdentity caller;

    RoleFilter(SecurityIdentity caller) {
        this.caller = caller;
    }

    @ServerRequestFilter
    Optional<Response> check(ContainerRequestContext call, SimpleResourceInfo route) {
        if (READING.contains(call.getMethod())
                || route.getResourceClass().isAnnotationPresent(ReadOnlyAllowed.class)
                || caller.hasRole(AccessTokens.RUN)) {
            return Optional.empty();
        }
        ProblemDetail problem =
                ApiException.problem(403, "Authorization", "this token is read-only; the call needs the role run");
        return Optional.of(Response.status(403)
                .type(ProblemDetail.MEDIA_TYPE)
                .entity(problem)
                .build());
    }
}
