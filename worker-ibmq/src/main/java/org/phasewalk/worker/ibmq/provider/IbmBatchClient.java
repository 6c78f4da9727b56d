package org.phasewalk.worker.ibmq.provider;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;

/** Batches, in which a job goes to the front of the queue once an earlier one has run. Each method fails with a {@link ProviderException}. */
@Singleton
public class IbmBatchClient {
    private final IbmConnection connection;

    IbmBatchClient(IbmConnection connection) {
        this.connection = connection;
    }

    /** Returns the id of a new batch, which lives as long as the plan allows. An empty batch costs nothing. */
    public String open(String device) {
        // The other mode, dedicated, would be billed by the wall clock.
        String body = IbmResponse.JSON
                .createObjectNode()
                .put("mode", "batch")
                .put("backend", device)
                .toString();
        return IbmJobClient.id(connection
                .call((api, bearer) -> api.createSession(bearer, body))
                .json());
    }

    public boolean acceptsJobs(String batch) {
        JsonNode session =
                connection.call((api, bearer) -> api.session(bearer, batch)).json();
        return session.path("accepting_jobs").asBoolean(true)
                && !session.path("state").asText().equalsIgnoreCase("closed");
    }

    /** Closes a batch once the jobs that it holds have run. */
    public void drain(String batch) {
        connection
                .call((api, bearer) -> api.changeSession(bearer, batch, "{\"accepting_jobs\": false}"))
                .read(body -> body.readAllBytes().length);
    }
}
