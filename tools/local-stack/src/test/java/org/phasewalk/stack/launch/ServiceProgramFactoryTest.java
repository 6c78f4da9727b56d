package org.phasewalk.stack.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.host.PrivateFiles;
import org.phasewalk.stack.kafka.KafkaNode;
import org.phasewalk.stack.postgres.PostgresCluster;
import org.phasewalk.stack.process.ProgramSpec;

class ServiceProgramFactoryTest {
    private static final Map<String, String> SECRETS = Map.of(
            "PHASEWALK_TOKENS", "ada:run:0123456789abcdef",
            "PHASEWALK_TOKEN", "0123456789abcdef",
            "IBM_QUANTUM_API_KEY", "the-key-to-the-hardware",
            "AWS_SECRET_ACCESS_KEY", "none of our business");

    private static DataDirectory data;
    private static Installation installation;
    private static PostgresCluster postgres;
    private static KafkaNode kafka;

    @BeforeAll
    static void prepare(@TempDir Path directory) throws IOException {
        data = DataDirectory.at(directory.resolve("data"));
        installation = EmptyService.install(directory.resolve("programs"));
        postgres = new PostgresCluster(data.home("postgres"), installation);
        kafka = KafkaNode.authenticated(data.home("kafka"), installation);
    }

    @Test
    void eachSecretReachesOnlyTheServiceThatNeedsIt() {
        assertThat(program(StackService.ORCHESTRATOR, SECRETS).environment())
                .containsKeys("PHASEWALK_TOKENS", "KAFKA_SASL_JAAS_CONFIG", "QUARKUS_DATASOURCE_PASSWORD")
                .doesNotContainKeys("IBM_QUANTUM_API_KEY", "PHASEWALK_TOKEN", "AWS_SECRET_ACCESS_KEY");
        assertThat(program(StackService.WORKER_IBMQ, SECRETS).environment())
                .containsKeys("IBM_QUANTUM_API_KEY", "QUARKUS_DATASOURCE_PASSWORD")
                .doesNotContainKey("PHASEWALK_TOKENS");
        assertThat(program(StackService.WORKER_SIM, SECRETS).environment())
                .doesNotContainKeys("PHASEWALK_TOKENS", "IBM_QUANTUM_API_KEY", "QUARKUS_DATASOURCE_PASSWORD");
    }

    @Test
    void secretsAreMaskedInLogsAndAbsentFromCommandLines() {
        for (StackService service : StackService.values()) {
            ProgramSpec program = program(service, SECRETS);
            assertThat(program.secrets())
                    .containsExactlyInAnyOrder(
                            postgres.password(), kafka.secrets().get(0), "the-key-to-the-hardware", "0123456789abcdef");
            assertThat(String.join(" ", program.command())).doesNotContain(program.secrets());
        }
    }

    @Test
    void settingsPassThroughButWorkersStayOnLoopbackAndOnTheLocalDatabase() {
        Map<String, String> settings = Map.of(
                "QUARKUS_HTTP_HOST", "0.0.0.0",
                "QUARKUS_DATASOURCE_JDBC_URL", "jdbc:postgresql://elsewhere/db",
                "PHASEWALK_SHOTS_PER_EXECUTION", "100");

        assertThat(program(StackService.ORCHESTRATOR, settings).environment())
                .containsEntry("QUARKUS_HTTP_HOST", "0.0.0.0")
                .containsEntry("PHASEWALK_SHOTS_PER_EXECUTION", "100")
                .containsEntry("QUARKUS_DATASOURCE_JDBC_URL", postgres.jdbcUrl());
        assertThat(program(StackService.WORKER_IBMQ, settings).environment())
                .containsEntry("QUARKUS_HTTP_HOST", "127.0.0.1");
    }

    @Test
    void theOrchestratorKnowsTheSimulatorsMemoryAndOnlyTheSimulatorsHeapGrowsWithIt() {
        Map<String, String> settings = Map.of("PHASEWALK_SIMULATOR_MEMORY", "8G");

        assertThat(program(StackService.WORKER_SIM, settings).command()).contains("-Xmx12416m");
        assertThat(program(StackService.ORCHESTRATOR, settings).command()).contains("-Xmx512m");
        assertThat(program(StackService.ORCHESTRATOR, Map.of()).environment().get("PHASEWALK_SIMULATOR_MEMORY"))
                .isNotNull()
                .isEqualTo(
                        program(StackService.WORKER_SIM, Map.of()).environment().get("PHASEWALK_SIMULATOR_MEMORY"));
        assertThatThrownBy(() -> program(StackService.WORKER_SIM, Map.of("PHASEWALK_SIMULATOR_MEMORY", "lots")))
                .hasMessageContaining("PHASEWALK_SIMULATOR_MEMORY must be a size");
    }

    @Test
    void theIbmWorkerNeedsBothTheKeyAndTheInstance() {
        assertThat(LocalStack.reachesHardware(Map.of("IBM_QUANTUM_API_KEY", "k", "IBM_QUANTUM_CRN", "c")))
                .isTrue();
        assertThat(LocalStack.reachesHardware(Map.of("IBM_QUANTUM_API_KEY", "k", "IBM_QUANTUM_CRN", " ")))
                .isFalse();
        assertThat(LocalStack.reachesHardware(Map.of("IBM_QUANTUM_CRN", "c"))).isFalse();
    }

    @AfterAll
    static void uninstall() {
        PrivateFiles.delete(installation.root());
    }

    private static ProgramSpec program(StackService service, Map<String, String> environment) {
        return new ServiceProgramFactory(data, installation, environment, postgres, kafka).of(service, 1234);
    }
}
