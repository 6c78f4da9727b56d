package org.phasewalk.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

class SimulatorTest {
    private static final DeviceNoise FAINT =
            new DeviceNoise(List.of(), List.of(new GateFigures(Gate.H, List.of(0), 1e-12, 0)));

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWalkOfTenThousandStepsKeepsTwoQubitsLive(boolean reuse) {
        for (DeviceNoise noise : List.of(DeviceNoise.NONE, FAINT)) {
            PreparedCircuit walk = Simulator.prepare(ClosedFormCircuits.coinTosses(10_000, reuse), noise);

            assertThat(walk.workingBytes()).isEqualTo(128);
            assertThat(readsZero(walk, 0.02, 0.4))
                    .isCloseTo(ClosedFormCircuits.coinTossesReadZero(10_000, 0.02, 0.4), within(1e-10));
        }
    }

    @Test
    void gatesThatCommuteAreReorderedSoThatQubitsLeaveEarly() {
        PreparedCircuit chain = Simulator.prepare(ClosedFormCircuits.copiedBitWithLatePhases(20_000), DeviceNoise.NONE);

        assertThat(chain.workingBytes()).isLessThanOrEqualTo(1024);
        assertThat(readsZero(chain, 1e-4, 0)).isCloseTo((3 + Math.cos(2)) / 4, within(1e-10));
    }

    @Test
    void aCounterCostsABitAQubitRatherThanTwo() {
        PreparedCircuit counted = Simulator.prepare(ClosedFormCircuits.countedTosses(100, 12), DeviceNoise.NONE);

        assertThat(counted.engine()).isEqualTo(Engine.DENSITY_MATRIX);
        assertThat(counted.workingBytes()).isLessThanOrEqualTo(16L << 15);
        assertThat(readsZero(counted, 0.1, 1))
                .isCloseTo(ClosedFormCircuits.coinTossesReadZero(100, 0.1, 1), within(1e-12));
    }

    @Test
    void theEngineFollowsFromTheGatesAndTheNoise() {
        assertThat(Simulator.prepare(ClosedFormCircuits.entangled(14, 4), DeviceNoise.NONE)
                        .engine())
                .isEqualTo(Engine.STATE_VECTOR);
        assertThat(Simulator.prepare(ClosedFormCircuits.entangled(12, 4), FAINT).engine())
                .isEqualTo(Engine.DENSITY_MATRIX);
        assertThat(Simulator.prepare(ClosedFormCircuits.entangled(13, 4), FAINT).engine())
                .isEqualTo(Engine.TRAJECTORIES);
    }

    @Test
    void sampledProbabilitiesAreRepeatableAndNearTheExactOnes() {
        PreparedCircuit sampled = Simulator.prepare(ClosedFormCircuits.coinTosses(6, true), FAINT, Engine.TRAJECTORIES);

        // Five standard errors of 8,192 shots.
        assertThat(readsZero(sampled, 0.5, 1))
                .isEqualTo(readsZero(sampled, 0.5, 1))
                .isCloseTo(ClosedFormCircuits.coinTossesReadZero(6, 0.5, 1), within(0.028));
    }

    @Test
    void bitZeroIsRightmostAndAnUntouchedQubitReadsZero() {
        var circuit = new ParametrisedCircuit(List.of(), List.of(Operation.of(Gate.X, 7)), List.of(7, 2, 9), false);

        for (Engine engine : Engine.values()) {
            Outcomes outcomes =
                    Simulator.prepare(circuit, DeviceNoise.NONE, engine).outcomes(List.of());
            assertThat(outcomes.sample(50, ExecutionStreams.of(1, 0, 0)).byOutcome())
                    .isEqualTo(Map.of("001", 50L));
        }
    }

    @Test
    void badValuesAndImpossibleNoiseAreRefusedByName() {
        ParametrisedCircuit circuit = ClosedFormCircuits.coinTosses(2, false);
        PreparedCircuit walk = Simulator.prepare(circuit, DeviceNoise.NONE);

        assertThatThrownBy(() -> walk.outcomes(List.of(1.0))).hasMessageContaining("[v, shift]");
        assertThatThrownBy(() -> walk.outcomes(List.of(1.0, Double.NaN))).hasMessageContaining("NaN");
        assertThatThrownBy(() -> Simulator.prepare(circuit, figures(-1.0, 0)))
                .hasMessageContaining("T1 and T2 cannot be -1.0");
        assertThatThrownBy(() -> Simulator.prepare(circuit, figures(1.0, 1.5)))
                .hasMessageContaining("readout error must be from 0 to 1");
        assertThatThrownBy(() -> Simulator.prepare(circuit, FAINT, Engine.STATE_VECTOR))
                .hasMessageContaining("cannot hold gate noise");
    }

    private static DeviceNoise figures(double t1, double readoutError) {
        return new DeviceNoise(List.of(new QubitFigures(0, t1, null, readoutError, 0, null)), FAINT.gates());
    }

    private static double readsZero(PreparedCircuit circuit, double frequency, double shift) {
        return circuit.outcomes(List.of(frequency, shift)).probabilities().get("0");
    }
}
