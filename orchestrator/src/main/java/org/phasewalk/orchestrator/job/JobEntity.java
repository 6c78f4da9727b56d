package org.phasewalk.orchestrator.job;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A run of consecutive circuits that travel in one message. Changed only under its campaign's lock. */
@Entity
@Table(name = "job")
class JobEntity {
    enum State {
        /** It waits for room in its campaign's window, or for a resume or a retry. */
        PENDING,
        /** It is in the outbox, in Kafka or with a worker. */
        SENT,
        /** Every planned execution is stored. */
        DONE
    }

    @Embeddable
    record Key(UUID campaign, int number) {}

    @EmbeddedId
    private Key key;

    @Enumerated(EnumType.STRING)
    private State state;

    private int firstCircuit;
    private int lastCircuit;
    private int executions;
    private int attempt;
    private @Nullable Integer compilation;
    private @Nullable String calibration;

    @SuppressWarnings("UnusedVariable") // Queries read it.
    private @Nullable Instant heardAt;

    private @Nullable Instant reportedAt;
    private @Nullable String waitingFor;
    private int deadLetters;
    private long lastDeadLetter;

    protected JobEntity() {}

    JobEntity(Key key, int firstCircuit, int lastCircuit, int executions) {
        this.key = key;
        this.state = State.PENDING;
        this.firstCircuit = firstCircuit;
        this.lastCircuit = lastCircuit;
        this.executions = executions;
    }

    /** Settles which gates it runs and, for a noisy simulation, under which calibration. */
    void pin(int compilationNumber, @Nullable String calibrationId) {
        compilation = compilationNumber;
        calibration = calibrationId;
    }

    void startAttempt() {
        state = State.SENT;
        attempt++;
        deadLetters = 0;
        reportedAt = null;
        waitingFor = null;
        heard();
    }

    void heard() {
        heardAt = Instant.now();
    }

    /** Keeps the reason of the latest report, in whatever order reports arrive. */
    void waits(@Nullable String reason, Instant asOf) {
        if (reportedAt == null || !asOf.isBefore(reportedAt)) {
            reportedAt = asOf;
            waitingFor = reason;
        }
    }

    /** Counts a dead letter unless it was counted before, and returns how many this attempt has had. */
    int countDeadLetter(long id) {
        if (id > lastDeadLetter) {
            lastDeadLetter = id;
            deadLetters++;
        }
        return deadLetters;
    }

    void withdraw() {
        state = State.PENDING;
    }

    void finish() {
        state = State.DONE;
    }

    boolean isSent() {
        return state == State.SENT;
    }

    boolean isDone() {
        return state == State.DONE;
    }

    boolean awaits(int reportedAttempt) {
        return state == State.SENT && attempt == reportedAttempt;
    }

    int number() {
        return key.number();
    }

    int firstCircuit() {
        return firstCircuit;
    }

    int lastCircuit() {
        return lastCircuit;
    }

    int circuits() {
        return lastCircuit - firstCircuit + 1;
    }

    int executions() {
        return executions;
    }

    int attempt() {
        return attempt;
    }

    @Nullable
    Integer compilation() {
        return compilation;
    }

    @Nullable
    String calibration() {
        return calibration;
    }

    @Nullable
    String waitingFor() {
        return waitingFor;
    }
}
