package org.phasewalk.worker.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.phasewalk.schema.Topics;

class AdmissionTest {
    private final Admission admission = new Admission();

    @Test
    void aJobBeyondTheLimitWaitsUntilOneLeaves() {
        for (int job = 0; job < Admission.MOST_JOBS; job++) {
            assertThat(admission.admit(100)).isDone();
        }
        CompletableFuture<Void> next = admission.admit(100);

        assertThat(next).isNotDone();
        admission.leave(100);
        assertThat(next).isDone();
    }

    @Test
    void theLargestJobsRunOneAtATimeBesideSmallOnes() {
        assertThat(admission.admit(Topics.MAX_MESSAGE_BYTES)).isDone();
        assertThat(admission.admit(Admission.SMALL)).isDone();
        CompletableFuture<Void> next = admission.admit(Topics.MAX_MESSAGE_BYTES);

        assertThat(next).isNotDone();
        admission.leave(Topics.MAX_MESSAGE_BYTES);
        assertThat(next).isDone();
    }
}
