package org.phasewalk.schema.rest;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What became of a snapshot that was sent: {@code added} is false if it was stored already. */
@Schema(name = "Recorded")
public record CalibrationReceipt(String device, String calibration, Instant calibratedAt, boolean added) {}
