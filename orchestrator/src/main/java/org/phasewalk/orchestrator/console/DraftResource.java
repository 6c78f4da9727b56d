package org.phasewalk.orchestrator.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.access.ReadOnlyAllowed;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.ProblemMapper;
import org.phasewalk.orchestrator.submission.PlanResource;
import org.phasewalk.schema.rest.ProblemDetail;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.SavedText;
import org.phasewalk.stochastic.planning.PlanSummary;

/** Serves the editor of a new request. */
@Path("/console-api/drafts")
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
@ReadOnlyAllowed
class DraftResource {
    /** A plan; or why there is none, with the place at fault if the text has one. */
    record CheckResult(
            @Nullable PlanSummary plan, @Nullable ProblemDetail problem, FieldLocator.@Nullable Place place) {}

    record Decoded(String text) {}

    private final ExampleCatalog examples;
    private final PlanResource plans;

    DraftResource(ExampleCatalog examples, PlanResource plans) {
        this.examples = examples;
        this.plans = plans;
    }

    @GET
    @Path("examples")
    public List<ExampleCatalog.Example> examples() {
        return examples.all();
    }

    /** Decodes an opened file on the server, because a browser would read it as UTF-8 whatever it was saved in. */
    @POST
    @Path("decode")
    public Decoded decode(byte[] file) {
        return new Decoded(SavedText.decode(file));
    }

    /** A draft is wrong for most of the time that it is being typed, so a refusal is an ordinary answer here. */
    @POST
    @Path("check")
    public CheckResult check(byte[] draft, @RestQuery @Nullable String backend) {
        try {
            return new CheckResult(plans.plan(draft, backend), null, null);
        } catch (InvalidRequestException | ApiException refusal) {
            ProblemDetail problem = ProblemMapper.describe(refusal);
            String field = problem.field();
            if (field == null || (backend != null && field.equals("backend"))) {
                return new CheckResult(null, problem, null);
            }
            return new CheckResult(
                    null,
                    problem,
                    FieldLocator.find(new String(draft, UTF_8), field, problem.detail())
                            .orElse(null));
        }
    }
}
