package org.phasewalk.circuit.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.circuit.ReferenceData;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.QubitFigures;

class IbmDevicesTest {
    @ParameterizedTest
    @CsvSource({
        "ibmqx2, 5, CX, 12, 0, 8192",
        "ibmq_ourense, 5, CX, 8, 0, 8192",
        "ibm_sherbrooke, 127, ECR, 144, 9, 100000",
        "ibm_fez, 156, CZ, 352, 14, 100000"
    })
    void aRealSnapshotLoads(String name, int qubits, Gate gate, int pairs, int deadPairs, int maxShots) {
        Calibration calibration = CalibrationReader.read(ReferenceData.device(name));
        Device device = calibration.device();
        assertThat(device.name()).isEqualTo(name);
        assertThat(device.qubits()).isEqualTo(qubits);
        assertThat(device.twoQubitGate()).isEqualTo(gate);
        assertThat(device.maxShots()).isEqualTo(maxShots);
        assertThat(device.canReset()).isTrue();
        assertThat(device.synthetic()).isFalse();
        assertThat(device.coupling())
                .hasSize(pairs)
                .filteredOn(pair -> calibration.isDead(gate, pair))
                .hasSize(deadPairs);
    }

    @Test
    void figuresAreInSecondsAndTheDateIsAnInstant() {
        Calibration calibration = CalibrationReader.read(ReferenceData.device("ibmqx2"));
        QubitFigures first = calibration.noise().qubit(0).orElseThrow();
        assertThat(calibration.calibratedAt()).isEqualTo(Instant.parse("2021-03-15T05:02:20Z"));
        assertThat(first.t1()).isCloseTo(48.234e-6, within(1e-9));
        assertThat(first.readsZeroForOne()).isEqualTo(0.0776);
        assertThat(calibration
                        .noise()
                        .gate(Gate.RESET, List.of(0))
                        .orElseThrow()
                        .length())
                .isEqualTo(5344e-9);
    }

    @Test
    void aQubitThatAlwaysReadsOneIsNotReadable() {
        Calibration calibration = CalibrationReader.read(ReferenceData.device("ibm_sherbrooke"));
        assertThat(calibration.isReadable(84)).isFalse();
        assertThat(calibration.isReadable(0)).isTrue();
    }
}
