package org.phasewalk.acceptance.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;

import java.io.IOException;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasewalk.acceptance.StandInSetup;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.ServiceProcess;
import org.phasewalk.standin.StandIn;

/** {@link ManifestsTest} shows that Kubernetes gives the same environment. */
class DeploymentIT {
    @Test
    void theJarsRunCampaignsWithTheEnvironmentThatTheFilesGiveThem() throws Exception {
        try (Cluster cluster = new Cluster("deployment", Cluster.QUICK_START);
                StandIn standIn = StandInSetup.standIn()) {
            createDatabase(cluster);

            List<ServiceProcess> services = Stream.of(
                            start("orchestrator", cluster, standIn),
                            start("worker-sim", cluster, standIn),
                            start("worker-ibmq", cluster, standIn))
                    .map(CompletableFuture::join)
                    .toList();

            for (ServiceProcess service : services) {
                await().atMost(Api.TIMEOUT).until(() -> passesHealthCheck(service));
            }
            for (int position = 0; position < services.size(); position++) {
                var container = new Manifests()
                        .container(List.of("orchestrator", "worker-sim", "worker-ibmq")
                                .get(position));
                for (var probe : List.of(
                        container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe())) {
                    services.get(position)
                            .api()
                            .get(probe.getHttpGet().getPath())
                            .expect(200);
                }
            }
            Api api = services.get(0).api().withToken(Compose.TOKEN);
            await().atMost(Api.TIMEOUT)
                    .until(() -> api.get("/v1/backends").text().contains(StandInSetup.BACKEND));
            String hardware = api.submit(TWO_CIRCUITS + "backend: " + StandInSetup.BACKEND);
            assertThat(api.awaitResult(api.submit(TWO_CIRCUITS))
                            .at("/usage/circuits")
                            .asInt())
                    .isEqualTo(2);
            assertThat(api.awaitResult(hardware).at("/usage/shots").asLong()).isEqualTo(standIn.shotsRun());
        }
    }

    /** As the PostgreSQL image does with its environment. */
    private static void createDatabase(Cluster cluster) throws Exception {
        Map<String, String> wanted = Compose.environment("postgres");
        assertThat(cluster.postgres().user()).isEqualTo(wanted.get("POSTGRES_USER"));
        try (Connection connection = cluster.connect()) {
            connection.createStatement().execute("create database " + wanted.get("POSTGRES_DB"));
            connection
                    .createStatement()
                    .execute("alter role current_user password '" + wanted.get("POSTGRES_PASSWORD") + "'");
        }
    }

    /** Only addresses are replaced: the hosts, the state's directory, and the account at the stand-in. */
    private static CompletableFuture<ServiceProcess> start(String service, Cluster cluster, StandIn standIn)
            throws IOException {
        Map<String, String> environment = Compose.imageEnvironment();
        environment.putAll(Compose.environment(service));
        String postgres = cluster.postgres().jdbcUrl().split("/")[2];
        environment.replaceAll((name, value) -> value.replace("0.0.0.0", "127.0.0.1")
                .replace("postgres:5432", postgres)
                .replace("kafka:9092", cluster.kafka().bootstrapServers())
                .replace("/var/lib/phasewalk", cluster.scratch("state").toString()));
        if (service.equals("worker-ibmq")) {
            environment.putAll(standIn.environment());
        }
        return cluster.startWithExactly(service, environment);
    }

    private static boolean passesHealthCheck(ServiceProcess service) throws IOException, InterruptedException {
        ProcessBuilder check =
                new ProcessBuilder(Compose.ROOT.resolve("distribution/is-ready").toString());
        check.environment()
                .put("QUARKUS_HTTP_PORT", String.valueOf(service.api().server().getPort()));
        return check.start().waitFor() == 0;
    }
}
