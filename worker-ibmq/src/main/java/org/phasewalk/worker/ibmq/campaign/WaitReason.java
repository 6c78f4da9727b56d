package org.phasewalk.worker.ibmq.campaign;

import org.jspecify.annotations.Nullable;

/** Something that a campaign waits for, in words for its owner. Of several, the one of highest rank is shown. */
record WaitReason(Rank rank, @Nullable String reason) {
    static final WaitReason NOTHING = new WaitReason(Rank.NOTHING, null);

    enum Rank {
        NOTHING,
        /** The worker itself is waiting, for more jobs or to keep within a limit. */
        PACING,
        QUEUE,
        RUNNING,
        /** Something has gone wrong, which is also logged. */
        OBSTACLE
    }

    static WaitReason pacing(String reason) {
        return new WaitReason(Rank.PACING, reason);
    }

    static WaitReason obstacle(String reason) {
        return new WaitReason(Rank.OBSTACLE, reason);
    }

    static WaitReason outage(String device, String status) {
        return obstacle("waiting for " + device + ", which runs no jobs now (its status is " + status + ")");
    }

    static WaitReason exhaustedPlan() {
        return obstacle("waiting for QPU time: the plan of the IBM instance is exhausted");
    }

    WaitReason or(WaitReason other) {
        return other.rank.compareTo(rank) > 0 ? other : this;
    }
}
