package org.phasewalk.orchestrator.console;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.phasewalk.orchestrator.access.AccessTokens;

/** Tells the console the caller's name and what their token allows. */
@Path("/console-api/caller")
class CallerResource {
    record Caller(String name, boolean mayRun, boolean signedIn) {}

    private final SecurityIdentity caller;
    private final AccessTokens tokens;

    CallerResource(SecurityIdentity caller, AccessTokens tokens) {
        this.caller = caller;
        this.tokens = tokens;
    }

    @GET
    public Caller get() {
        return new Caller(caller.getPrincipal().getName(), caller.hasRole(AccessTokens.RUN), tokens.areRequired());
    }
}
