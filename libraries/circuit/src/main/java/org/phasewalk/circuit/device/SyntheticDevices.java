package org.phasewalk.circuit.device;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.phasewalk.circuit.device.SyntheticDeviceSpec.Medians;
import org.phasewalk.circuit.gate.Gate;

/** Three devices with made-up figures, one for each two-qubit gate, so that noise works with no download. */
public final class SyntheticDevices {
    private static final int ROWS = 8;
    private static final int COLUMNS = 16;
    private static final int BRIDGES = 4;

    private SyntheticDevices() {}

    /** {@code bowtie}, {@code tee} and {@code heavyhex}, with the same content on every call. */
    public static List<Snapshot> all() {
        return List.of(bowtie().snapshot(), tee().snapshot(), heavyHex().snapshot());
    }

    /**
     * A made-up later calibration of any device: coherence times and errors move by about a fifth, and whatever is dead
     * stays dead.
     */
    public static Snapshot drifted(Snapshot snapshot, long seed, Instant calibratedAt) {
        return new Snapshot(
                snapshot.configuration(), new CalibrationDrift(seed, calibratedAt).of(snapshot.properties()));
    }

    private static SyntheticDeviceSpec bowtie() {
        return new SyntheticDeviceSpec(
                "bowtie",
                "five-qubit bow-tie",
                5,
                Gate.CX,
                List.of(List.of(0, 1), List.of(0, 2), List.of(1, 2), List.of(2, 3), List.of(2, 4), List.of(3, 4)),
                Set.of(),
                8192,
                new Medians(60, 55, 8e-4, 36, 0.015, 380, 0.035, 3400));
    }

    private static SyntheticDeviceSpec tee() {
        return new SyntheticDeviceSpec(
                "tee",
                "five-qubit T",
                5,
                Gate.ECR,
                List.of(List.of(1, 0), List.of(1, 2), List.of(3, 1), List.of(3, 4)),
                Set.of(),
                20_000,
                new Medians(200, 150, 3e-4, 56, 0.008, 540, 0.02, 1300));
    }

    /** Rows of sixteen qubits, each joined to the next by four bridging qubits in alternating columns. */
    private static SyntheticDeviceSpec heavyHex() {
        int stride = COLUMNS + BRIDGES;
        List<List<Integer>> links = new ArrayList<>();
        for (int row = 0; row < ROWS; row++) {
            int first = row * stride;
            for (int column = 1; column < COLUMNS; column++) {
                links.add(List.of(first + column - 1, first + column));
            }
            for (int bridge = 0; bridge < BRIDGES && row < ROWS - 1; bridge++) {
                int above = first + 4 * bridge + (row % 2 == 0 ? 3 : 1);
                links.add(List.of(above, first + COLUMNS + bridge));
                links.add(List.of(first + COLUMNS + bridge, above + stride));
            }
        }
        return new SyntheticDeviceSpec(
                "heavyhex",
                "heavy-hex lattice",
                ROWS * stride - BRIDGES,
                Gate.CZ,
                links,
                Set.of(List.of(48, 49), List.of(112, 113)),
                100_000,
                new Medians(160, 110, 2.5e-4, 32, 0.0035, 80, 0.012, 1600));
    }
}
