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
import org.phasewalk.service.log.CampaignLogContext;

/**
 * Reads and runs a record, unless it has crashed the worker too often. A record that has been present at two crashes
 * runs alone from then on, so that the jobs beside it do not share its blame.
 */
@Singleton
class JobCrashGuard {

    static final int MAX_CRASHES = 5;

    private static final int CRASHES_BEFORE_ISOLATION = 2;

    private final CrashMarkerStore markers;
    private final ReadWriteLock isolation = new ReentrantReadWriteLock();

    JobCrashGuard(CrashMarkerStore markers) {
        this.markers = markers;
    }

    /**
     * Returns the report on a job, and leaves the campaign's id on this thread's log lines.
     *
     * @throws UnreadableMessageException if the record is no job, or if reading it is what crashes the worker
     */
    EncodedReport run(byte[] value, Function<Job, EncodedReport> runner) {
        String record = Sha256.of(value);
        int crashes = markers.crashes(record);
        for (; crashes <= MAX_CRASHES; crashes++) {
            Lock lock = crashes < CRASHES_BEFORE_ISOLATION ? isolation.readLock() : isolation.writeLock();
            lock.lock();
            // A job that was given up stays so, in case Kafka delivers it again.
            int afterwards = crashes == MAX_CRASHES ? crashes : 0;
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

    private static EncodedReport attempt(byte[] value, int crashes, Function<Job, EncodedReport> runner) {
        Job job = MessageCodec.read(value, Job.class);
        MDC.put(CampaignLogContext.KEY, job.campaign().toString());
        if (crashes == MAX_CRASHES) {
            return EncodedReport.of(JobRunner.failed(
                    job,
                    "Job " + job.number() + " crashed the simulator worker " + crashes
                            + " times. The usual cause is too little memory; the worker's log has more."));
        }
        if (crashes > 0) {
            Log.warnf("Job %d starts again after %d of at most %d crashes", job.number(), crashes, MAX_CRASHES);
        }
        return runner.apply(job);
    }
}
