package org.phasewalk.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.TopicClient;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.Topics;

/**
 * The least that a campaign could cost: its own job messages go through one topic, a consumer answers each with the
 * recorded report through another, and a second consumer inserts the circuits and executions, a batch and a commit for
 * each report. Nothing is planned, simulated, checked or analysed, and the tables have no foreign keys.
 */
final class BareRoundTrip implements AutoCloseable {
    private static final String OUT = "benchmark.jobs";
    private static final String BACK = "benchmark.results";

    private final TopicClient topicClient;
    private final Connection connection;
    private final Map<String, byte[]> jobs = new ConcurrentHashMap<>();
    private final Map<String, byte[]> reports = new ConcurrentHashMap<>();
    private final Semaphore stored = new Semaphore(0);
    private final String purpose;
    private volatile UUID campaign = UUID.randomUUID();

    BareRoundTrip(Cluster cluster, JsonNode model, JsonNode purpose) throws SQLException {
        this.purpose = purpose.toString();
        topicClient = new TopicClient(cluster);
        String id = model.path("id").asText();
        int count = (int) cluster.number("select jobs from campaign where id = '" + id + "'");
        Semaphore recorded = new Semaphore(0);
        topicClient.tap(List.of(Topics.SIMULATOR_JOBS, Topics.RESULTS), record -> {
            if (record.key().startsWith(id) && record(record)) {
                recorded.release();
            }
        });
        recorded.acquireUninterruptibly(2 * count);
        connection = cluster.connect();
        try (Statement statement = connection.createStatement()) {
            statement.execute("create table bare_circuit (like circuit including all)");
            statement.execute("create table bare_execution (like execution including all)");
        }
        connection.setAutoCommit(false);
        topicClient.createTopics(OUT, BACK);
        topicClient.tap(
                List.of(OUT),
                job -> topicClient.publish(BACK, job.key(), reports.getOrDefault(job.key(), new byte[0])));
        topicClient.tap(List.of(BACK), this::store);
    }

    private boolean record(ConsumerRecord<String, byte[]> record) {
        if (record.topic().equals(Topics.SIMULATOR_JOBS)) {
            return jobs.put(record.key(), record.value()) == null;
        }
        JobReport report = MessageCodec.read(record.value(), JobReport.class);
        return reports.put(report.campaign() + "/" + report.job(), record.value()) == null;
    }

    void run() {
        campaign = UUID.randomUUID();
        jobs.forEach((key, job) -> topicClient.publish(OUT, key, job));
        stored.acquireUninterruptibly(jobs.size());
    }

    private void store(ConsumerRecord<String, byte[]> record) {
        try {
            storeCircuits(MessageCodec.read(jobs.get(record.key()), Job.class));
            storeExecutions(MessageCodec.read(record.value(), JobReport.class));
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        stored.release();
    }

    private void storeCircuits(Job job) throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement(
                "insert into bare_circuit values (?, ?, ?, ?, ?, 1, 'experiment', ?::json)")) {
            for (Job.Binding binding : job.bindings()) {
                double[] values = binding.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
                add(insert, campaign, binding.circuit(), binding.qasm(), values, binding.shots(), purpose);
            }
            insert.executeBatch();
        }
    }

    private void storeExecutions(JobReport report) throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement(
                "insert into bare_execution values (?, ?, ?, ?, ?::jsonb, 0, null, null, ?)")) {
            for (JobReport.CircuitCounts circuit : report.circuits()) {
                for (JobReport.Execution run : circuit.executions()) {
                    var counts = JsonNodeFactory.instance.objectNode();
                    run.counts().forEach(counts::put);
                    add(
                            insert,
                            campaign,
                            circuit.circuit(),
                            run.index(),
                            run.shots(),
                            counts.toString(),
                            run.startedAt().atOffset(ZoneOffset.UTC));
                }
            }
            insert.executeBatch();
        }
    }

    private static void add(PreparedStatement insert, Object... row) throws SQLException {
        for (int column = 0; column < row.length; column++) {
            insert.setObject(column + 1, row[column]);
        }
        insert.addBatch();
    }

    @Override
    public void close() throws SQLException {
        topicClient.close();
        connection.close();
    }
}
