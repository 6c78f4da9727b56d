package org.phasewalk.acceptance.api;

import static org.awaitility.Awaitility.await;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.TopicClient;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.Topics;

/** Carries the real worker's reports to the orchestrator, so that a test can hold, repeat, reorder or alter them. */
final class ReportInterceptor {
    static final String TOPIC = "test.reports";

    private final TopicClient topicClient;
    private final Map<String, List<JobReport>> held = new ConcurrentHashMap<>();
    private volatile boolean holding;
    private volatile UnaryOperator<JobReport> change = UnaryOperator.identity();

    ReportInterceptor(TopicClient topicClient) {
        this.topicClient = topicClient;
        topicClient.tap(List.of(TOPIC), record -> {
            JobReport report = MessageCodec.read(record.value(), JobReport.class);
            if (holding) {
                heldFor("/v1/campaigns/" + report.campaign()).add(report);
            } else {
                deliver(change.apply(report));
            }
        });
    }

    void hold() {
        holding = true;
    }

    /** Changes every report that passes from now on. */
    void alterAll(UnaryOperator<JobReport> alteration) {
        change = alteration;
    }

    /** Lets further reports through unchanged. Those held so far are lost. */
    void passThrough() {
        holding = false;
        change = UnaryOperator.identity();
    }

    /** Waits for the worker's report on the first attempt at a job. */
    JobReport report(String campaign, int job) {
        return report(campaign, job, 1);
    }

    JobReport report(String campaign, int job, int attempt) {
        Predicate<JobReport> wanted = report -> report.job() == job && report.attempt() == attempt;
        await().atMost(Api.TIMEOUT).until(() -> heldFor(campaign).stream().anyMatch(wanted));
        return heldFor(campaign).stream().filter(wanted).findFirst().orElseThrow();
    }

    /** Delivers what is held of a campaign, the latest job first, and lets further reports through. */
    void release(String campaign) {
        passThrough();
        heldFor(campaign).stream()
                .sorted(Comparator.comparing(JobReport::job).reversed())
                .forEach(this::deliver);
    }

    void deliver(JobReport report) {
        topicClient.publish(Topics.RESULTS, report.key(), MessageCodec.write(report));
    }

    private List<JobReport> heldFor(String campaign) {
        return held.computeIfAbsent(campaign, unseen -> new CopyOnWriteArrayList<>());
    }
}
