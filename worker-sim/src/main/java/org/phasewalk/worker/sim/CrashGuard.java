package org.phasewalk.worker.sim;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import org.jboss.logging.MDC;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.UnreadableMessageException;

/**
 * Reads and runs a record, unless it has crashed the worker too often. A record that has been present at two crashes
 * runs alone from then on, so that the jobs beside it do not share its blame.
 */
@Singleton
class CrashGuard {
    static final String CAMPAIGN = "campaign";
    static final int MOST_CRASHES = 5;

    private static final int SUSPECT = 2;

    private final CrashMarkers markers;
    private final ReadWriteLock company = new ReentrantReadWriteLock();

    CrashGuard(CrashMarkers markers) {
        this.markers = markers;
    }

    /**
     * The answer to a job. Leaves the campaign's id on the thread's log lines.
     *
     * @throws UnreadableMessageException if the record is no job, or if reading it is what crashes the worker
     */
    Answer run(byte[] value, Function<Job, Answer> runner) {
        String record = Digest.of(value);
        int crashes = markers.crashes(record);
        for (; crashes <= MOST_CRASHES; crashes++) {
            Lock lock = crashes < SUSPECT ? company.readLock() : company.writeLock();
            lock.lock();
            // A job that was given up stays so, in case Kafka delivers it again.
            int afterwards = crashes == MOST_CRASHES ? crashes : 0;
            try {
                markers.begin(record);
                return attempt(value, crashes, runner);
            } catch (OutOfMemoryError | StackOverflowError e) {
                afterwards = crashes + 1;
                Log.errorf("A job crashed: %s", e);
            } finally {
                markers.end(record, afterwards);
                lock.unlock();
            }
        }
        markers.end(record, 0);
        throw new UnreadableMessageException("reading the record crashed the worker " + crashes + " times");
    }

    private static Answer attempt(byte[] value, int crashes, Function<Job, Answer> runner) {
        Job job = MessageCodec.read(value, Job.class);
        MDC.put(CAMPAIGN, job.campaign().toString());
        if (crashes == MOST_CRASHES) {
            return Answer.of(JobRunner.failed(
                    job,
                    "Job " + job.number() + " crashed the simulator worker " + crashes
                            + " times. The usual cause is too little memory; the worker's log has more."));
        }
        if (crashes > 0) {
            Log.warnf("Job %d starts again after %d of at most %d crashes", job.number(), crashes, MOST_CRASHES);
        }
        return runner.apply(job);
    }
}
