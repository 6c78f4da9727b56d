package org.phasewalk.schema.rest;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The work that a campaign has planned, and how much of it is stored. A circuit counts as done when its job is. */
@Schema(name = "Progress")
public record CampaignProgress(
        int circuits, int circuitsDone, long executions, long executionsDone, long shots, long shotsDone) {}
