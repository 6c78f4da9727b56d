package org.phasewalk.orchestrator.access;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.schema.rest.ProblemDetail;

/**
 * Turns a call away by its headers, before its body is read. Without tokens, a web page open in the user's browser
 * could otherwise submit campaigns, directly or under a name rebound to this machine.
 */
@Singleton
class OriginFilter {
    private static final int BEFORE_AUTHENTICATION = 1000;

    private final AccessTokens tokens;
    private final long maxBodyBytes;

    OriginFilter(
            AccessTokens tokens, @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize maxBodyBytes) {
        this.tokens = tokens;
        this.maxBodyBytes = maxBodyBytes.asLongValue();
    }

    void install(@Observes Filters filters) {
        filters.register(
                call -> reasonToRefuse(call.request()).ifPresentOrElse(problem -> refuse(call, problem), call::next),
                BEFORE_AUTHENTICATION);
    }

    private Optional<ProblemDetail> reasonToRefuse(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && length.matches("\\d{1,18}") && Long.parseLong(length) > maxBodyBytes) {
            return Optional.of(
                    ApiException.problem(413, "body", "has " + length + " bytes; the limit is " + maxBodyBytes));
        }
        if (tokens.areRequired()) {
            return Optional.empty();
        }
        HostAndPort authority = request.authority();
        if (authority == null || !LoopbackHosts.matches(authority.host())) {
            return Optional.of(ApiException.problem(403, "Host", "a server without tokens answers to localhost only"));
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        String own = request.scheme() + "://" + authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
        if (origin != null && !origin.equalsIgnoreCase(own)) {
            return Optional.of(
                    ApiException.problem(403, "Origin", "a server without tokens answers its own pages only"));
        }
        return Optional.empty();
    }

    static void refuse(RoutingContext call, ProblemDetail problem) {
        call.request().resume();
        call.response().setStatusCode(problem.status()).putHeader(HttpHeaders.CONTENT_TYPE, ProblemDetail.MEDIA_TYPE);
        call.response().end(StoredJson.text(problem));
    }
}
