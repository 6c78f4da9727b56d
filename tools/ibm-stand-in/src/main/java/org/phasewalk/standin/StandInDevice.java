package org.phasewalk.standin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.device.SyntheticDevices;

/** A device of the stand-in, with the history of its calibrations. */
public final class StandInDevice {
    private static final int HISTORY = 100;

    private final String name;
    private final long seed;
    private final NavigableMap<Instant, Snapshot> history = new TreeMap<>();
    private Snapshot base;
    private int recalibrations;
    private volatile boolean inMaintenance;
    private volatile boolean queueHeld;
    private volatile int jobsOfOthers;
    private volatile double unlistedSecondsPerShot;

    StandInDevice(String name, Snapshot model, long seed) {
        this.name = name;
        this.seed = seed;
        base = new Snapshot(renamed(model.configuration(), name), renamed(model.properties(), name));
        history.put(CalibrationReader.read(base).calibratedAt(), base);
    }

    private static JsonNode renamed(JsonNode document, String name) {
        return document instanceof ObjectNode object ? object.deepCopy().put("backend_name", name) : document;
    }

    public String name() {
        return name;
    }

    /** The calibration now in force. */
    public synchronized Snapshot snapshot() {
        return history.lastEntry().getValue();
    }

    /** Lets every figure drift, and returns the new calibration. */
    public synchronized Snapshot recalibrate() {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
        history.put(now, SyntheticDevices.drifted(base, seed + ++recalibrations, now));
        if (history.size() > HISTORY) {
            history.pollFirstEntry();
        }
        return snapshot();
    }

    /**
     * Recalibrates, with an error of 1 from now on for the gates between two qubits.
     *
     * @throws IllegalArgumentException if no gate joins them
     */
    public synchronized Snapshot killLink(int first, int second) {
        return kill(
                Set.of(List.of(first, second), List.of(second, first))::contains, "qubits " + first + " and " + second);
    }

    /** As {@link #killLink}, for every pair at once. */
    public synchronized Snapshot killEveryLink() {
        return kill(qubits -> qubits.size() == 2, "any qubits");
    }

    private Snapshot kill(Predicate<List<Integer>> doomed, String description) {
        JsonNode properties = base.properties().deepCopy();
        List<JsonNode> errors = new ArrayList<>();
        for (JsonNode gate : properties.path("gates")) {
            if (doomed.test(
                    gate.path("qubits").valueStream().map(JsonNode::asInt).toList())) {
                gate.path("parameters")
                        .valueStream()
                        .filter(entry -> entry.path("name").asText().equals("gate_error"))
                        .forEach(errors::add);
            }
        }
        if (errors.isEmpty()) {
            throw new IllegalArgumentException("no gate joins " + description + " of " + name);
        }
        errors.forEach(entry -> ((ObjectNode) entry).put("value", 1));
        base = new Snapshot(base.configuration(), properties);
        return recalibrate();
    }

    /** In maintenance the device says so, accepts jobs and runs none. */
    public void maintenance(boolean on) {
        inMaintenance = on;
    }

    /** While its queue is held the device reports itself as active, but runs no job. */
    public void holdQueue(boolean on) {
        queueHeld = on;
    }

    /** Adds so many to the length of the queue that the device reports. They hold up no job. */
    public void jobsOfOthers(int count) {
        jobsOfOthers = count;
    }

    int jobsOfOthers() {
        return jobsOfOthers;
    }

    /** Makes each shot take, and cost, this much longer than the calibration says. */
    public void unlistedSecondsPerShot(double seconds) {
        unlistedSecondsPerShot = seconds;
    }

    double unlistedSecondsPerShot() {
        return unlistedSecondsPerShot;
    }

    /** Whether it checks jobs and answers them with random bits, for free. */
    boolean isMock() {
        return name.startsWith("mock_");
    }

    boolean isInMaintenance() {
        return inMaintenance;
    }

    boolean isWorking() {
        return !inMaintenance && !queueHeld;
    }

    synchronized Snapshot before(Instant time) {
        Instant calibratedAt = history.lowerKey(time);
        Snapshot snapshot = calibratedAt == null ? null : history.get(calibratedAt);
        if (snapshot == null) {
            throw StandInException.notFound("A calibration before " + time);
        }
        return snapshot;
    }
}
