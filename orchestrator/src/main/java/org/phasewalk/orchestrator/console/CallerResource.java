package org.phasewalk.orchestrator.console;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.phasewalk.orchestrator.access.Tokens;

/** Tells the console whom it acts for, and what to offer them. */
@Path("/console-api/caller")
class CallerResource {
    record Caller(String name, boolean mayRun, boolean signedIn) {}

    private final SecurityIdentity caller;
    private final Tokens tokens;

    CallerResource(SecurityIdentity caller, Tokens tokens) {
        this.caller = caller;
        this.tokens = tokens;
    }

    @GET
    public Caller get() {
        return new Caller(caller.getPrincipal().getName(), caller.hasRole(Tokens.RUN), tokens.areRequired());
    }
}
