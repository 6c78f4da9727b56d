package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.phasewalk.worker.ibmq.WorkerFixture.await;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.Execution;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.Topics;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInDevice;

/** One campaign, as the orchestrator would drive it and store it. */
final class CampaignDriver {
    /** Reads 011 for an angle of 0 and 010 for π, so that a mix-up of bits or of circuits shows. */
    static final String QASM = """
            OPENQASM 3.0;
            include "stdgates.inc";
            input float[64] theta;
            bit[3] c;
            sx $0;
            rz(theta) $0;
            sx $0;
            cx $2, $1;
            x $1;
            c[0] = measure $0;
            c[1] = measure $1;
            c[2] = measure $2;
            """;

    record Key(int circuit, int index) {}

    final UUID id = UUID.randomUUID();
    String device = "standin_bowtie";
    String qasm = QASM;
    int shotsPerExecution = 1000;
    List<List<Integer>> tiles;
    List<Job.Variant> alternatives;
    int revision;
    int compilation;
    Job.Budget budget = new Job.Budget(null, null);

    private final WorkerFixture fixture;
    private final Map<Integer, Job> sent = new HashMap<>();

    CampaignDriver(WorkerFixture fixture) {
        this.fixture = fixture;
    }

    /** Moves to a device that no other test uses. */
    StandInDevice ownDevice() {
        device = "own_" + id;
        return fixture.ibm.addDevice(device, SyntheticDevices.all().get(0));
    }

    /** Shares the campaign equally with a further device that no other test uses. Its compilation is the next number. */
    StandInDevice otherDevice() {
        String name = "other_" + id;
        alternatives = List.of(new Job.Variant(name, compilation + 1, List.of(qasm), null, 1));
        return fixture.ibm.addDevice(name, SyntheticDevices.all().get(0));
    }

    long shotsRunOn(StandInDevice on) {
        return providerJobs().stream()
                .filter(job -> job.device().equals(on.name()))
                .mapToLong(JobRecord::shotsRun)
                .sum();
    }

    /** Sends a further job of two circuits with two executions each. */
    Job start() {
        return start(2, 2);
    }

    Job start(int circuits, int executions) {
        int first =
                sent.values().stream().mapToInt(job -> job.bindings().size()).sum();
        List<Job.Binding> bindings = IntStream.range(first, first + circuits)
                .mapToObj(circuit -> new Job.Binding(
                        circuit, 0, List.of(Math.PI * circuit), (long) executions * shotsPerExecution, List.of()))
                .toList();
        return send(job(sent.size(), 1, bindings));
    }

    /** Sends every job as a new attempt at a new revision. */
    void retry(boolean skipStored) {
        revision++;
        Map<Key, Execution> stored = skipStored ? stored() : Map.of();
        for (Job job : List.copyOf(sent.values())) {
            List<Job.Binding> bindings = job.bindings().stream()
                    .map(binding -> new Job.Binding(
                            binding.circuit(),
                            0,
                            binding.values(),
                            binding.shots(),
                            stored.keySet().stream()
                                    .filter(key -> key.circuit() == binding.circuit())
                                    .map(Key::index)
                                    .toList()))
                    .toList();
            send(job(job.number(), job.attempt() + 1, bindings));
        }
    }

    Job job(int number, int attempt, List<Job.Binding> bindings) {
        return new Job(
                id,
                number,
                attempt,
                revision,
                compilation,
                device,
                1,
                shotsPerExecution,
                List.of(qasm),
                bindings,
                null,
                budget,
                tiles,
                alternatives == null ? null : 1.0,
                alternatives);
    }

    Job send(Job job) {
        sent.merge(job.number(), job, (known, next) -> next.attempt() > known.attempt() ? next : known);
        fixture.topicClient.publish(Topics.IBM_JOBS, job.key(), MessageCodec.write(job));
        return job;
    }

    /** Returns once the worker has recorded the intent. */
    void control(Control.Intent intent) {
        Control control = new Control(id, ++revision, intent);
        fixture.topicClient.publish(Topics.CONTROLS, control.key(), MessageCodec.write(control));
        await().until(() -> fixture.cluster.number(
                        "select count(*) from ibmq.campaign where id = '" + id + "' and revision = " + revision)
                == 1);
    }

    /** Holds jobs back until all have been recorded, so that how they are packed does not depend on timing. */
    void startTogether(int jobs, int circuits, int executions) {
        control(Control.Intent.PAUSE);
        revision--;
        IntStream.range(0, jobs).forEach(job -> start(circuits, executions));
        revision++;
        await().until(() -> reports().stream().map(JobReport::job).distinct().count() == jobs);
    }

    List<JobReport> reports() {
        return fixture.published(JobReport.class)
                .filter(report -> report.campaign().equals(id))
                .toList();
    }

    /** Waits until the current attempt of every job has reported a status, and gives the last such report. */
    JobReport awaitAll(Status status) {
        await().untilAsserted(() -> assertThat(current()
                        .filter(report -> report.status() == status)
                        .map(JobReport::job)
                        .distinct())
                .as(() -> "jobs that are " + status + ", after "
                        + reports().stream()
                                .map(report -> report.status() + " " + report.reason())
                                .toList())
                .hasSize(sent.size()));
        return current()
                .filter(report -> report.status() == status)
                .max(Comparator.comparing(JobReport::reportedAt))
                .orElseThrow();
    }

    private Stream<JobReport> current() {
        return reports().stream()
                .filter(report -> report.attempt() == sent.get(report.job()).attempt());
    }

    void awaitReason(String words) {
        await().untilAsserted(() -> assertThat(current()
                        .filter(report -> report.status() == Status.WAITING)
                        .map(report -> String.valueOf(report.reason())))
                .anyMatch(reason -> reason.contains(words)));
    }

    /** Every execution reported. A repeated one must be the same. */
    Map<Key, Execution> stored() {
        Map<Key, Execution> stored = new HashMap<>();
        reports()
                .forEach(report -> report.circuits()
                        .forEach(circuit -> circuit.executions().forEach(run -> {
                            Execution before = stored.put(new Key(circuit.circuit(), run.index()), run);
                            assertThat(before == null || before.equals(run))
                                    .as("a repeated execution is unchanged")
                                    .isTrue();
                        })));
        return stored;
    }

    long shotsStored() {
        return stored().values().stream().mapToLong(Execution::shots).sum();
    }

    List<JobRecord> providerJobs() {
        return fixture.ibm.jobs().stream()
                .filter(job -> job.tags().contains("phasewalk-campaign-" + id))
                .toList();
    }

    List<String> statuses() {
        return providerJobs().stream().map(JobRecord::status).toList();
    }

    void awaitStatuses(String... statuses) {
        await().untilAsserted(() -> assertThat(statuses()).containsExactly(statuses));
    }

    long shotsRun() {
        return providerJobs().stream().mapToLong(JobRecord::shotsRun).sum();
    }

    long shotsPlanned() {
        return sent.values().stream()
                .flatMap(job -> job.bindings().stream())
                .mapToLong(Job.Binding::shots)
                .sum();
    }

    double secondsReported() {
        return reports().stream()
                .flatMap(report -> report.charges().stream())
                .collect(Collectors.toMap(JobReport.Charge::providerJob, JobReport.Charge::seconds, Math::max))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** The campaign completes, and the shots planned, run and stored are the same. */
    void assertPaidOnce() {
        assertAccountedFor();
        assertThat(shotsRun()).isEqualTo(shotsPlanned());
    }

    /** The campaign completes, every shot and second paid for is reported, and counts belong to their circuits. */
    void assertAccountedFor() {
        awaitAll(Status.COMPLETED);
        await().untilAsserted(() -> {
            assertThat(statuses()).doesNotContain("Queued", "Running");
            assertThat(shotsStored()).isEqualTo(shotsRun());
            assertThat(secondsReported())
                    .isCloseTo(
                            providerJobs().stream()
                                    .mapToDouble(JobRecord::seconds)
                                    .sum(),
                            within(1e-9));
        });
        stored().forEach((key, run) -> {
            String likeliest = Collections.max(run.counts().entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            assertThat(likeliest)
                    .as("the likeliest outcome of %s", key)
                    .isEqualTo(key.circuit() % 2 == 0 ? "011" : "010");
            assertThat(run.counts().values().stream().mapToLong(Long::longValue).sum())
                    .isEqualTo(run.shots());
        });
    }
}
