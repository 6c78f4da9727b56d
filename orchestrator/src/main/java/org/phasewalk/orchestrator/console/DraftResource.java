package org.phasewalk.orchestrator.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.access.ReadOnlyAllowed;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.ProblemMapper;
import org.phasewalk.orchestrator.memory.WorkLimiter;
import org.phasewalk.orchestrator.submission.PlanResource;
import org.phasewalk.schema.rest.ProblemDetail;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.SavedText;
import org.phasewalk.stochastic.input.Spelling;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.RequestFiles;

/** Serves the editor of a new request. */
@Path("/console-api/drafts")
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
@ReadOnlyAllowed
class DraftResource {
    /** The bytes from which a table, cut into cells at each separator in turn, takes a large share of the heap. */
    private static final int LARGE_FILE = 256 * 1024;

    /** A plan; or why there is none, with the place at fault if the text has one. */
    record CheckResult(
            @Nullable PlanSummary plan, @Nullable ProblemDetail problem, FieldLocator.@Nullable Place place) {}

    record Decoded(String text) {}

    /** @param notes what was assumed or left out of the file */
    record Completed(String text, List<String> notes) {}

    private final ExampleCatalog examples;
    private final PlanResource plans;
    private final WorkLimiter limiter;

    DraftResource(ExampleCatalog examples, PlanResource plans, WorkLimiter limiter) {
        this.limiter = limiter;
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

    /**
     * Writes an uploaded table or program into a draft, wherever the draft names it. A browser does not tell a file's folder, so
     * only the last part of a name is compared.
     *
     * @param body the draft in UTF-8, and then the file
     * @param draftBytes where the one ends and the other begins
     */
    @POST
    @Path("attach")
    public Completed attach(byte[] body, @RestQuery @DefaultValue("") String name, @RestQuery int draftBytes) {
        if (draftBytes < 0 || draftBytes > body.length) {
            throw ApiException.badInput("draftBytes", "must lie within the body");
        }
        return limiter.call(
                WorkLimiter.Share.of(body.length > LARGE_FILE),
                () -> completed(
                        Documents.parse(Arrays.copyOf(body, draftBytes)),
                        name,
                        Arrays.copyOfRange(body, draftBytes, body.length)));
    }

    private static Completed completed(ObjectNode draft, String name, byte[] file) {
        List<String> notes = new ArrayList<>();
        int written = RequestFiles.writeInto(
                draft,
                named -> Optional.of(file)
                        .filter(bytes ->
                                named.replace('\\', '/').replaceFirst(".*/", "").equals(name)),
                notes::add);
        if (written == 0) {
            throw ApiException.badInput(
                    "request",
                    "does not name this file. Write {csv: %1$s, column: NAME} for a list, {csv: %1$s} for a matrix or {file: %1$s} for qasm"
                            .formatted(Spelling.shortened(name)));
        }
        return new Completed(RequestYaml.of(draft), notes);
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
