package org.phasewalk.worker.ibmq.campaign;

import org.jspecify.annotations.Nullable;

/** Something that a campaign waits for, in words for its owner. Of several, the one of highest rank is shown. */
record Wait(Rank rank, @Nullable String reason) {
    static final Wait NOTHING = new Wait(Rank.NOTHING, null);

    enum Rank {
        NOTHING,
        /** The worker's own pace. */
        PACING,
        QUEUE,
        RUNNING,
        /** Something that is not as it should be. */
        OBSTACLE
    }

    static Wait pacing(String reason) {
        return new Wait(Rank.PACING, reason);
    }

    static Wait obstacle(String reason) {
        return new Wait(Rank.OBSTACLE, reason);
    }

    static Wait outage(String device, String status) {
        return obstacle("waiting for " + device + ", which runs no jobs now (its status is " + status + ")");
    }

    static Wait exhaustedPlan() {
        return obstacle("waiting for QPU time: the plan of the IBM instance is exhausted");
    }

    Wait or(Wait other) {
        return other.rank.compareTo(rank) > 0 ? other : this;
    }
}
