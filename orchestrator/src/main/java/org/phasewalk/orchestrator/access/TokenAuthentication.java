package org.phasewalk.orchestrator.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.phasewalk.orchestrator.http.ApiException;

/** Names the caller by their bearer token. Without tokens, whoever is on this machine is {@code local}. */
@Singleton
class TokenAuthentication implements HttpAuthenticationMechanism {
    private static final String SCHEME = "Bearer ";
    private static final AccessTokens.Holder LOCAL = new AccessTokens.Holder("local", AccessTokens.RUN);

    private final AccessTokens tokens;

    TokenAuthentication(AccessTokens tokens) {
        this.tokens = tokens;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext call, IdentityProviderManager providers) {
        Optional<AccessTokens.Holder> holder =
                tokens.areRequired() ? bearer(call).flatMap(tokens::holderOf) : Optional.of(LOCAL);
        return Uni.createFrom()
                .optional(holder.map(known -> QuarkusSecurityIdentity.builder()
                        .setPrincipal(new QuarkusPrincipal(known.name()))
                        .addRole(known.role())
                        .build()));
    }

    private static Optional<String> bearer(RoutingContext call) {
        return Optional.ofNullable(call.request().getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .map(header -> header.substring(SCHEME.length()).strip());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext call) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext call) {
        call.response().putHeader("WWW-Authenticate", "Bearer");
        String cause = bearer(call).isPresent() ? "the server does not know this token" : "a bearer token is required";
        OriginFilter.refuse(call, ApiException.problem(401, "Authorization", cause));
        return Uni.createFrom().item(true);
    }
}
