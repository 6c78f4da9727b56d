package org.phasewalk.worker.ibmq.provider;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.worker.ibmq.provider.ProviderException.Kind;
import org.phasewalk.worker.ibmq.result.IbmResultParser;
import org.phasewalk.worker.ibmq.result.ProviderResult;
import org.phasewalk.worker.ibmq.result.PubShape;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Provider jobs and what they use. Each method makes its call once, and fails with a {@link ProviderException}. */
@Singleton
public class IbmJobClient {
    private final IbmConnection connection;
    private final IbmSettings settings;

    IbmJobClient(IbmConnection connection, IbmSettings settings) {
        this.connection = connection;
        this.settings = settings;
    }

    /** Returns the new job's id. After any failure but {@code NOT_RECEIVED}, the job may exist all the same. */
    public String create(ProviderJobRequest order) {
        byte[] body = order.body(settings.program());
        return id(connection.callOnce((api, bearer) -> api.create(bearer, body)).json());
    }

    /** The jobs that carry a tag, oldest first. */
    public List<ProviderJobStatus> tagged(String tag) {
        JsonNode jobs =
                connection.call((api, bearer) -> api.jobs(bearer, tag)).json().path("jobs");
        if (!jobs.isArray() && !jobs.isNull()) {
            throw new ProviderException(Kind.UNCERTAIN, "IBM answered without a list of jobs");
        }
        // A filter that the service does not understand is ignored, so the tags are checked here too.
        return jobs.valueStream()
                .filter(job -> job.path("tags")
                        .valueStream()
                        .anyMatch(carried -> carried.asText().equals(tag)))
                .sorted(Comparator.comparing(
                        job -> time(job.path("created")), Comparator.nullsLast(Comparator.naturalOrder())))
                .map(job -> state(id(job), job))
                .toList();
    }

    public ProviderJobStatus state(String id) {
        return state(
                id, connection.call((api, bearer) -> api.job(bearer, id, true)).json());
    }

    private ProviderJobStatus state(String id, JsonNode job) {
        JsonNode state = job.path("state");
        String code = connection.redact(
                state.path("reason_code").asText(state.path("reasonCode").asText("")));
        String words = connection.redact(state.path("reason").asText("no reason was given") + " "
                + state.path("reason_solution").asText(""));
        return new ProviderJobStatus(
                id,
                ProviderJobStatus.Phase.of(
                        state.path("status").asText(job.path("status").asText())),
                code,
                code.isEmpty() ? words : "code " + code + ": " + words);
    }

    /** A job's times and charge. They are empty if IBM denies having any, so that its result is still collected. */
    public ProviderJobMetrics metrics(String id) {
        try {
            JsonNode metrics = connection
                    .call((api, bearer) -> api.jobPart(bearer, id, "metrics"))
                    .json();
            JsonNode usage = metrics.path("usage");
            JsonNode charge =
                    usage.path(usage.has("qpu_charge_time_seconds") ? "qpu_charge_time_seconds" : "quantum_seconds");
            boolean known = charge.isNumber() && Double.isFinite(charge.asDouble()) && charge.asDouble() >= 0;
            return new ProviderJobMetrics(
                    time(metrics.path("timestamps").path("running")),
                    time(metrics.path("timestamps").path("finished")),
                    known ? charge.asDouble() : null,
                    known && !usage.path("status").asText().equalsIgnoreCase("pending"));
        } catch (ProviderException e) {
            if (e.isDenial()) {
                return new ProviderJobMetrics(null, null, null, false);
            }
            throw e;
        }
    }

    /** The counts of a completed job, whose PUBs have these shapes. */
    public ProviderResult result(String id, List<PubShape> shapes) {
        IbmResponse reply = connection.call((api, bearer) -> api.jobPart(bearer, id, "results"));
        return reply.read(body -> {
            if (reply.status() == 204) {
                throw new ProviderException(Kind.UNCERTAIN, "IBM answered that there is no result");
            }
            return IbmResultParser.read(body, shapes);
        });
    }

    /** Cancels a job. It is not an error if the job has ended meanwhile, and the next poll learns how it ended. */
    public void cancel(String id) {
        try {
            connection.call((api, bearer) -> api.cancel(bearer, id)).read(body -> body.readAllBytes().length);
        } catch (ProviderException e) {
            if (e.status() != 409 || !e.isDenial()) {
                throw e;
            }
        }
    }

    /** The QPU seconds left in the instance's plan: infinite if it has no limit, or will not say. */
    public double secondsLeft() {
        try {
            JsonNode usage = connection.call(QuantumApi::usage).json();
            double limit = usage.path("usage_limit_seconds").asDouble(Double.POSITIVE_INFINITY);
            double left = (limit > 0 ? limit : Double.POSITIVE_INFINITY)
                    - usage.path("usage_consumed_seconds").asDouble();
            return usage.path("usage_limit_reached").asBoolean() ? 0 : Math.max(0, left);
        } catch (ProviderException e) {
            if (e.isDenial()) {
                return Double.POSITIVE_INFINITY;
            }
            throw e;
        }
    }

    static String id(JsonNode job) {
        String id = job.path("id").asText("");
        if (!id.matches("\\p{Graph}{1,1000}")) {
            throw new ProviderException(Kind.UNCERTAIN, "IBM answered without the job's id");
        }
        return id;
    }

    private static @Nullable Instant time(JsonNode text) {
        try {
            return OffsetDateTime.parse(text.asText()).toInstant();
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
