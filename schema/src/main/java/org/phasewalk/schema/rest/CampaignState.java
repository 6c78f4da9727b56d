package org.phasewalk.schema.rest;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a campaign stands. */
public enum CampaignState {
    /** It is stored, and no worker has reported on it. */
    QUEUED(false),
    /** A worker has reported on it, and jobs or the analysis remain. */
    RUNNING(false),
    /** No further job is sent. Those under way finish and are stored. */
    PAUSED(false),
    /** Every execution is stored, and so is an analysis. */
    COMPLETED(true),
    /** A job or the analysis failed for good. What was measured stays, and a retry runs the rest. */
    FAILED(true),
    /** A user stopped it. What was measured stays, and a retry runs the rest. */
    CANCELLED(true);

    private final boolean isFinal;

    CampaignState(boolean isFinal) {
        this.isFinal = isFinal;
    }

    /** Whether only a user's action could change it. */
    public boolean isFinal() {
        return isFinal;
    }

    /** Whether work is being handed out. */
    public boolean isActive() {
        return this == QUEUED || this == RUNNING;
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
