package org.phasewalk.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;

class CapacityTest {
    private static final DeviceNoise NOISE =
            new DeviceNoise(List.of(), List.of(new GateFigures(Gate.H, List.of(0), 0.1, 0)));

    @AfterEach
    void forgetSettings() {
        System.clearProperty(EngineSettings.MEMORY);
    }

    @Test
    void aStateBeyondTheWorkersMemoryIsRefusedWithBothNumbers() {
        ParametrisedCircuit wide = ClosedFormCircuits.entangled(25, 4);

        assertThat(Capacity.problem(ClosedFormCircuits.entangled(24, 4), DeviceNoise.NONE))
                .isEmpty();
        assertThat(Capacity.problem(wide, DeviceNoise.NONE))
                .hasValue("the circuit keeps 25 qubits live, which takes 512 MB as a state vector,"
                        + " and a worker has 256 MB (PHASEWALK_SIMULATOR_MEMORY)");
        assertThatThrownBy(() -> Simulator.prepare(wide, DeviceNoise.NONE)).hasMessageContaining("512 MB");
        System.setProperty(EngineSettings.MEMORY, "1G");
        assertThat(Capacity.problem(wide, DeviceNoise.NONE)).isEmpty();
    }

    @Test
    void noSettingMakesRoomForWhatNoArrayHolds() {
        System.setProperty(EngineSettings.MEMORY, "900G");

        assertThat(Capacity.problem(ClosedFormCircuits.entangled(30, 4), DeviceNoise.NONE)
                        .orElseThrow())
                .endsWith("takes 16 GB as a state vector, and no worker can hold more than 8 GB");
        assertThat(Capacity.problem(ClosedFormCircuits.entangled(2000, 4), NOISE)
                        .orElseThrow())
                .contains("2000 qubits", "more than 2^1023 bytes");
    }

    @Test
    void aHopelessRunTimeIsRefusedAndTrajectoriesCountTheirShots() {
        ParametrisedCircuit circuit = ClosedFormCircuits.entangled(13, 4);

        assertThat(Capacity.problem(ClosedFormCircuits.entangled(24, 5000), DeviceNoise.NONE)
                        .orElseThrow())
                .contains("240,003 gates", "seconds for each circuit", "allows 600 (PHASEWALK_SIMULATOR_MAX_SECONDS)");
        assertThat(Capacity.problem(circuit, NOISE)).isEmpty();
        assertThat(Capacity.problem(circuit, NOISE, 100_000_000).orElseThrow())
                .contains("seconds for 100,000,000 shots");
    }

    @Test
    void tooManyMeasuredQubitsAreRefused() {
        var circuit = new ParametrisedCircuit(
                List.of(), List.of(), IntStream.range(0, 21).boxed().toList(), false);

        assertThat(Capacity.problem(circuit, DeviceNoise.NONE).orElseThrow()).contains("measures 21", "at most 20");
    }

    @Test
    void aSettingThatIsNoSizeIsNamed() {
        System.setProperty(EngineSettings.MEMORY, "plenty");

        assertThatThrownBy(Capacity::memory)
                .hasMessage("PHASEWALK_SIMULATOR_MEMORY must be a size such as 256M or 8G, not plenty");
    }
}
