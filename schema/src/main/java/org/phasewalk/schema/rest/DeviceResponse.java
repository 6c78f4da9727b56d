package org.phasewalk.schema.rest;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A device as its latest calibration describes it. */
@Schema(name = "Device")
public record DeviceResponse(
        String name, int qubits, String twoQubitGate, boolean synthetic, int calibrations, Instant calibratedAt) {}
