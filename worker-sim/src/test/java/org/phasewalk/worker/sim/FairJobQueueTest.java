package org.phasewalk.worker.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.phasewalk.schema.Topics;

class FairJobQueueTest {
    private static final int LARGEST = Topics.MAX_MESSAGE_BYTES;
    private static final int MEGABYTE = 1 << 20;

    private final FairJobQueue admission = new FairJobQueue(2);
    private final List<String> started = new ArrayList<>();

    private CompletableFuture<Void> offer(String campaign, int size) {
        return admission.offer(campaign, size, () -> started.add(campaign));
    }

    private void offer(int jobs, String campaign) {
        for (int job = 0; job < jobs; job++) {
            assertThat(offer(campaign, 100)).isDone();
        }
    }

    @Test
    void aJobBeyondTheLimitWaitsUntilOneLeaves() {
        for (int job = 0; job < FairJobQueue.MAX_JOBS; job++) {
            offer("campaign " + job, 100);
        }
        offer("late", 100);

        assertThat(started).hasSize(FairJobQueue.MAX_JOBS).doesNotContain("late");
        admission.leave("campaign 0", 100);
        assertThat(started).endsWith("late");
    }

    @Test
    void aNewCampaignStartsAtOnceBehindTheFullWindowsOfOthers() {
        offer(8, "a");
        offer(8, "b");
        offer(1, "small");

        assertThat(started).containsExactly("a", "a", "a", "b", "small");
    }

    @Test
    void roomGoesToTheCampaignWithTheFewestJobsInWork() {
        FairJobQueue wide = new FairJobQueue(4);
        for (String campaign : "a a a a a a b b".split(" ")) {
            wide.offer(campaign, 100, () -> started.add(campaign));
        }
        assertThat(started).containsExactly("a", "a", "a", "a", "a", "b");

        wide.leave("a", 100);
        wide.leave("a", 100);

        assertThat(started).hasSize(7).endsWith("b", "b");
    }

    @Test
    void manyProcessorsStillLeaveRoomForANewCampaign() {
        FairJobQueue wide = new FairJobQueue(64);
        for (int job = 0; job < 20; job++) {
            wide.offer("a", 100, () -> started.add("a"));
        }
        wide.offer("small", 100, () -> started.add("small"));

        assertThat(started).hasSize(11).endsWith("small");
    }

    @Test
    void theLargestJobsRunOneAtATimeBesideSmallOnes() {
        offer("first", LARGEST);
        offer("second", LARGEST);
        offer("small", FairJobQueue.SMALL);

        assertThat(started).containsExactly("first", "small");
        admission.leave("first", LARGEST);
        assertThat(started).endsWith("second");
    }

    @Test
    void middlingJobsDoNotKeepTheLargestWaitingForEver() {
        offer("middling", MEGABYTE);
        offer("largest", LARGEST);
        offer("later", MEGABYTE);

        admission.leave("middling", MEGABYTE);

        assertThat(started).containsExactly("middling", "largest");
    }

    @Test
    void readingStopsWhileTooManyJobsWait() {
        offer(3 + FairJobQueue.MAX_WAITING - 1, "a");
        CompletableFuture<Void> room = offer("a", 100);

        assertThat(room).isNotDone();
        admission.leave("a", 100);
        assertThat(room).isDone();
    }

    @Test
    void readingStopsWhileTooManyBytesWait() {
        offer("a", 24 * MEGABYTE);
        assertThat(offer("b", 24 * MEGABYTE)).isDone();
        CompletableFuture<Void> room = offer("c", 24 * MEGABYTE);

        assertThat(room).isNotDone();
        admission.leave("a", 24 * MEGABYTE);
        assertThat(room).isDone();
    }

    @Test
    void nothingStartsOnceItIsClosed() {
        offer(4, "a");
        admission.close();

        admission.leave("a", 100);

        assertThat(started).hasSize(3);
    }
}
