package org.phasewalk.acceptance.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.acceptance.SampleRequests.WALK;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;

/** Phasewalk works on a Kafka cluster that caps messages at 8 MiB. */
@Tag("slow")
class ManagedKafkaIT {
    private final Cluster cluster = new Cluster("managed", Cluster.QUICK_START);
    private final CappedKafka kafka = CappedKafka.start(cluster.scratch("capped"));

    @AfterEach
    void stop() throws IOException {
        Cluster.kill(kafka);
        cluster.close();
    }

    @Test
    void theTopicsAreCreatedWithinTheCapAndTheLargestReportsFit() {
        Api api = start(Map.of());

        String campaign =
                api.submit(WALK + "estimate: [{type: characteristic-function, period: 9, order: 2}]\nshots: 40000000");

        assertThat(api.awaitResult(campaign).at("/usage/shots").asLong()).isEqualTo(10 * 40_000_000L);
    }

    @Test
    void withTheCapAsASettingAJobThatCouldNotFitIsRefusedAtSubmission() {
        Api api = start(Map.of("PHASEWALK_MAX_MESSAGE_BYTES", String.valueOf(CappedKafka.MAX_MESSAGE_BYTES)));

        JsonNode refusal = api.post("/v1/campaigns", walk(100_000)).expect(400).json();
        assertThat(refusal.path("field").asText()).isEqualTo("process");
        assertThat(refusal.path("detail").asText()).contains("a job can carry " + (6 << 20));

        String nearTheLimit = api.submit(walk(40_000));
        assertThat(api.awaitEnd(nearTheLimit).path("state").asText()).isEqualTo("completed");
        assertThat(api.get(nearTheLimit + "/circuits/0/qasm").bytes().length).isGreaterThan(4 << 20);
    }

    private Api start(Map<String, String> settings) {
        Map<String, String> environment = kafka.environment();
        environment.putAll(settings);
        cluster.start("worker-sim", environment);
        return cluster.start("orchestrator", environment).join().api();
    }

    private static String walk(int steps) {
        return """
                process: {type: correlated-walk, values: [2, -1], steps: %d, p: 0.3, q: 0.6}
                estimate: [{type: characteristic-function, at: [0.7]}]
                shots: 100
                """.formatted(steps);
    }
}
