package org.phasewalk.schema.rest;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Something that a user did to a campaign: submit, pause, resume, cancel, retry, replay or reanalyze. */
@Schema(name = "Action")
public record ActionResponse(long id, String action, String by, Instant at) {}
