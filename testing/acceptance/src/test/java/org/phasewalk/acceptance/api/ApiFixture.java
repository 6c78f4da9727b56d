package org.phasewalk.acceptance.api;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.ServiceProcess;
import org.phasewalk.rig.TopicClient;

/** One orchestrator with tokens and one simulator worker, with a {@link ReportInterceptor} between them. The tests share it. */
final class ApiFixture implements AutoCloseable {
    static final String RUN_TOKEN = "a-secret-that-may-run";
    static final String READ_TOKEN = "a-secret-that-may-read";
    static final int WINDOW = 2;

    final Cluster cluster = new Cluster("api", Cluster.QUICK_START);
    final TopicClient topicClient = new TopicClient(cluster);
    final ReportInterceptor reports;
    final Api anonymous;
    final Api api;

    private ApiFixture() {
        topicClient.createTopics(ReportInterceptor.TOPIC);
        var worker =
                cluster.start("worker-sim", Map.of("MP_MESSAGING_OUTGOING_RESULTS_TOPIC", ReportInterceptor.TOPIC));
        ServiceProcess orchestrator = cluster.start(
                        "orchestrator",
                        Map.of(
                                "PHASEWALK_TOKENS",
                                "pipeline:run:" + RUN_TOKEN + ",auditor:read-only:" + READ_TOKEN,
                                "PHASEWALK_WINDOW_SIMULATOR",
                                String.valueOf(WINDOW),
                                "PHASEWALK_LOST_JOBS_EVERY",
                                "1s",
                                "PHASEWALK_LOST_JOBS_SIMULATOR_GRACE",
                                "2s"))
                .join();
        worker.join();
        reports = new ReportInterceptor(topicClient);
        anonymous = orchestrator.api();
        api = anonymous.withToken(RUN_TOKEN);
    }

    /** Reads a path until it is as wanted. */
    JsonNode awaitRead(String path, Predicate<JsonNode> wanted) {
        return await().atMost(Api.TIMEOUT).until(() -> api.read(path), wanted);
    }

    @Override
    public void close() throws IOException {
        topicClient.close();
        cluster.close();
    }

    static final class Shared extends TypeBasedParameterResolver<ApiFixture> {
        @Override
        public ApiFixture resolveParameter(ParameterContext parameter, ExtensionContext context) {
            ApiFixture fixture = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(ApiFixture.class, key -> new ApiFixture(), ApiFixture.class);
            fixture.reports.passThrough();
            return fixture;
        }
    }
}
