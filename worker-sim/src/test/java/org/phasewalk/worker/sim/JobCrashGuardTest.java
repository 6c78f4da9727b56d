package org.phasewalk.worker.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.UnreadableMessageException;

class JobCrashGuardTest {
    private final byte[] job = MessageCodec.write(SampleJobs.of(SampleJobs.binding(0, 1, 10)));
    private final JobRunner runner = new JobRunner(new PreparedCircuitCache(), new SimpleMeterRegistry());

    @TempDir
    Path state;

    /** A worker that dies leaves what {@code begin} wrote. */
    private void dieInTheJob(int times) {
        for (int life = 0; life < times; life++) {
            new CrashMarkerStore(state).begin(Sha256.of(job));
        }
    }

    private JobReport runInANewWorker() {
        return new JobCrashGuard(new CrashMarkerStore(state))
                .run(job, runner::runAndEncode)
                .heading();
    }

    @Test
    void aJobThatWasPresentAtFourDeathsStillRunsAndIsThenCleared() {
        dieInTheJob(4);

        assertThat(runInANewWorker().status()).isEqualTo(JobReport.Status.COMPLETED);
        assertThat(state).isEmptyDirectory();
    }

    @Test
    void afterFiveDeathsAJobFailsWithoutRunningAsOftenAsItIsDelivered() {
        dieInTheJob(5);

        for (int delivery = 0; delivery < 3; delivery++) {
            JobReport report = runInANewWorker();
            assertThat(report.status()).isEqualTo(JobReport.Status.FAILED);
            assertThat(report.reason()).contains("crashed the simulator worker 5 times");
        }
    }

    @Test
    void aRecordThatKillsTheWorkerEvenWhenOnlyReadIsUnreadableUntilItIsSentAgain() {
        dieInTheJob(6);

        assertThatThrownBy(this::runInANewWorker).isInstanceOf(UnreadableMessageException.class);
        assertThat(runInANewWorker().status()).isEqualTo(JobReport.Status.COMPLETED);
    }

    @Test
    void runningOutOfMemoryCountsAsACrashAlsoWhereTheProcessSurvives() {
        AtomicInteger tries = new AtomicInteger();

        JobReport report = new JobCrashGuard(new CrashMarkerStore(state))
                .run(job, read -> {
                    tries.incrementAndGet();
                    throw new OutOfMemoryError("Java heap space");
                })
                .heading();

        assertThat(tries).hasValue(5);
        assertThat(report.status()).isEqualTo(JobReport.Status.FAILED);
    }

    @Test
    void aJobIsMarkedWhileItRunsAndAnOrderlyStopTakesTheMarkBack() {
        CrashMarkerStore markers = new CrashMarkerStore(state);

        new JobCrashGuard(markers).run(job, read -> {
            assertThat(new CrashMarkerStore(state).crashes(Sha256.of(job))).isOne();
            markers.stop();
            assertThat(state).isEmptyDirectory();
            return runner.runAndEncode(read);
        });
    }
}
