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

class CrashGuardTest {
    private final byte[] job = MessageCodec.write(Jobs.of(Jobs.binding(0, 1, 10)));
    private final JobRunner runner = new JobRunner(new PreparedCircuits(), new SimpleMeterRegistry());

    @TempDir
    Path state;

    /** A worker that dies leaves what {@code begin} wrote. */
    private void dieInTheJob(int times) {
        for (int life = 0; life < times; life++) {
            new CrashMarkers(state).begin(Digest.of(job));
        }
    }

    private JobReport runInANewWorker() {
        return new CrashGuard(new CrashMarkers(state)).run(job, runner::answer).heading();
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

        JobReport report = new CrashGuard(new CrashMarkers(state))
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
        CrashMarkers markers = new CrashMarkers(state);

        new CrashGuard(markers).run(job, read -> {
            assertThat(new CrashMarkers(state).crashes(Digest.of(job))).isOne();
            markers.stop();
            assertThat(state).isEmptyDirectory();
            return runner.answer(read);
        });
    }
}
