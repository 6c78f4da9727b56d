package org.phasewalk.circuit.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.GateFigures;

class SyntheticDevicesTest {
    private static final Instant LATER = Instant.parse("2026-03-04T05:06:07Z");

    @Test
    void thereIsOneForEachTwoQubitGateAndAllAreLabelled() {
        assertThat(SyntheticDevices.all())
                .map(snapshot -> CalibrationReader.read(snapshot).device())
                .allMatch(Device::synthetic)
                .map(
                        Device::name,
                        Device::qubits,
                        Device::twoQubitGate,
                        device -> device.coupling().size())
                .containsExactly(
                        tuple("bowtie", 5, Gate.CX, 12),
                        tuple("tee", 5, Gate.ECR, 4),
                        tuple("heavyhex", 156, Gate.CZ, 352));
    }

    @Test
    void driftMovesEveryErrorALittleAndLeavesDeadGatesDead() {
        Snapshot snapshot = SyntheticDevices.all().get(2);
        Calibration before = CalibrationReader.read(snapshot);
        Calibration after = CalibrationReader.read(SyntheticDevices.drifted(snapshot, 1, LATER));
        assertThat(snapshot.id()).isEqualTo(before.id()).isNotEqualTo(after.id());
        assertThat(after.device()).isEqualTo(before.device());
        assertThat(after.calibratedAt()).isEqualTo(LATER);
        assertThat(after.noise().qubits())
                .doesNotContainAnyElementsOf(before.noise().qubits());
        for (GateFigures was : before.noise().gates()) {
            GateFigures now = after.noise().gate(was.gate(), was.qubits()).orElseThrow();
            assertThat(now.isDead()).isEqualTo(was.isDead());
            assertThat(now.error()).isBetween(was.error() / 3, was.error() * 3);
        }
        assertThat(after.noise().gate(Gate.CZ, List.of(0, 1)).orElseThrow().error())
                .isEqualTo(
                        after.noise().gate(Gate.CZ, List.of(1, 0)).orElseThrow().error())
                .isNotEqualTo(before.noise()
                        .gate(Gate.CZ, List.of(0, 1))
                        .orElseThrow()
                        .error());
    }

    @Test
    void driftIsRepeatableFromItsSeed() {
        Snapshot snapshot = SyntheticDevices.all().get(0);
        assertThat(SyntheticDevices.drifted(snapshot, 1, LATER))
                .isEqualTo(SyntheticDevices.drifted(snapshot, 1, LATER))
                .isNotEqualTo(SyntheticDevices.drifted(snapshot, 2, LATER));
    }
}
