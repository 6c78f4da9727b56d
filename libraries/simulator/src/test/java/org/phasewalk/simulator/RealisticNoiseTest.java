package org.phasewalk.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.CouplingFigures;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.circuit.noise.TimingFigures;

class RealisticNoiseTest {
    private static final double DT = 1e-9;
    private static final Operation PULSE = Operation.of(Gate.SX, 0);
    private static final List<List<Integer>> LINE = List.of(List.of(0, 1), List.of(1, 2), List.of(2, 3));

    private static DeviceNoise device(Double t1, Double t2, double readout, CouplingFigures... couplings) {
        return new DeviceNoise(
                IntStream.range(0, 4)
                        .mapToObj(qubit -> new QubitFigures(qubit, t1, t2, readout, readout, 1e-6))
                        .toList(),
                List.of(),
                new TimingFigures(DT, 1, List.of(couplings), null));
    }

    private static double chanceOfOne(RealisticNoise noise, Operation... operations) {
        return Simulator.prepareRealistic(
                        new ParametrisedCircuit(List.of(), List.of(operations), List.of(0), true), noise)
                .outcomes(List.of())
                .probabilities()
                .getOrDefault("1", 0.0);
    }

    private static RealisticNoise asReported(DeviceNoise device) {
        return new RealisticNoise(device, 1, 0, 0);
    }

    private static Operation flip(int qubit) {
        return Operation.of(Gate.X, qubit);
    }

    @Test
    void aWaitingQubitRelaxesByItsT1AndDephasesByItsT2() {
        RealisticNoise noise = asReported(device(100e-6, 40e-6, 0));

        assertThat(chanceOfOne(noise, flip(0), Operation.delay(30_000, 0))).isCloseTo(Math.exp(-0.3), within(1e-12));
        assertThat(chanceOfOne(noise, PULSE, Operation.delay(30_000, 0), PULSE))
                .isCloseTo((1 + Math.exp(-0.75)) / 2, within(1e-12));
    }

    @Test
    void aQubitWaitsWhileItsPartnerIsReset() {
        Operation joint = Operation.of(Gate.CZ, 0, 1);

        assertThat(chanceOfOne(asReported(device(10e-6, null, 0)), flip(0), joint, Operation.of(Gate.RESET, 1), joint))
                .isCloseTo(Math.exp(-0.1), within(1e-12));
    }

    @Test
    void staticZzSurvivesEchoesThatCoincideAndNotThoseThatAreStaggered() {
        RealisticNoise noise = asReported(device(null, null, 0, new CouplingFigures(0, 1, 50e3)));
        Operation half = Operation.delay(2000, 0);
        double phase = 2 * Math.PI * 50e3 * 4e-6;

        assertThat(chanceOfOne(noise, flip(1), Operation.delay(4000, 1), PULSE, half, half, PULSE))
                .isCloseTo((1 + Math.cos(phase)) / 2, within(1e-12));
        assertThat(chanceOfOne(
                        noise,
                        flip(1),
                        Operation.delay(2000, 1),
                        flip(1),
                        Operation.delay(2000, 1),
                        PULSE,
                        half,
                        flip(0),
                        half,
                        flip(0),
                        PULSE))
                .isCloseTo((1 + Math.cos(phase / 2)) / 2, within(1e-12));
        assertThat(chanceOfOne(noise, flip(1), Operation.delay(4000, 1), PULSE, half, flip(0), half, flip(0), PULSE))
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void detuningHasItsStatedSizeAndAnEchoCancelsIt() {
        DeviceNoise device = device(null, null, 0);
        Operation half = Operation.delay(500, 0);
        double squares = 0;
        for (int seed = 0; seed < 2000; seed++) {
            RealisticNoise noise = new RealisticNoise(device, seed, 0);
            double phase = Math.acos(Math.min(1, 2 * chanceOfOne(noise, PULSE, half, half, PULSE) - 1));
            squares += Math.pow(phase / (2 * Math.PI * 1e-6), 2);
            assertThat(chanceOfOne(noise, PULSE, half, flip(0), half, flip(0), PULSE))
                    .isCloseTo(1, within(1e-12));
        }

        // 10 kHz that last and 2 kHz that drift. The tolerance is three standard errors.
        assertThat(Math.sqrt(squares / 2000)).isCloseTo(Math.hypot(10e3, 2e3), within(500.0));
    }

    @Test
    void withoutAnEchoCoherenceIsLostSoonerThanT2() {
        DeviceNoise device = device(null, 100e-6, 0);
        Operation half = Operation.delay(25_000, 0);
        Operation quarterTurn = Operation.of(Gate.RZ, Angle.of(Math.PI / 2), 0);
        for (int seed = 0; seed < 20; seed++) {
            RealisticNoise noise = new RealisticNoise(device, seed, 0);
            double free = Math.hypot(
                    2 * chanceOfOne(noise, PULSE, half, half, PULSE) - 1,
                    2 * chanceOfOne(noise, PULSE, half, half, quarterTurn, PULSE) - 1);
            double echoed = 2 * chanceOfOne(noise, PULSE, half, flip(0), half, flip(0), PULSE) - 1;

            // A Gaussian decay that brings T2* to between T2/2.7 and T2/1.25 leaves this much at T2/2.
            assertThat(free / echoed).isBetween(0.29, 0.93);
        }
    }

    @Test
    void aResetFailsAsOftenAsAReadout() {
        RealisticNoise noise = new RealisticNoise(device(null, null, 0.05), 3, 0);
        double misread = chanceOfOne(noise, Operation.of(Gate.RZ, Angle.ZERO, 0));

        assertThat(misread).isBetween(0.03, 0.08);
        assertThat(chanceOfOne(noise, flip(0), Operation.of(Gate.RESET, 0)))
                .isCloseTo(2 * misread * (1 - misread), within(1e-12));
    }

    @Test
    void theSeedFixesTheDeviceAndJobsDriftAboutIt() {
        DeviceNoise device = device(100e-6, 100e-6, 0.01);
        Operation[] ramsey = {PULSE, Operation.delay(10_000, 0), PULSE};
        double first = chanceOfOne(new RealisticNoise(device, 1, 0), ramsey);

        assertThat(chanceOfOne(new RealisticNoise(device, 1, 0), ramsey)).isEqualTo(first);
        assertThat(chanceOfOne(new RealisticNoise(device, 1, 1), ramsey)).isNotEqualTo(first);
        assertThat(chanceOfOne(new RealisticNoise(device, 2, 0), ramsey)).isNotEqualTo(first);
    }

    @Test
    void aCircuitTooLongToHoldIsRefusedWithItsLength() {
        ParametrisedCircuit circuit =
                new ParametrisedCircuit(List.of(), Collections.nCopies(200_001, PULSE), List.of(0), true);
        RealisticNoise noise = asReported(device(null, null, 0));

        assertThat(Capacity.realisticProblem(circuit, noise, 1))
                .get()
                .asString()
                .contains("200,001 gates");
        assertThatThrownBy(() -> Simulator.prepareRealistic(circuit, noise)).hasMessageContaining("at most 200,000");
    }

    /** Gates take no time here, and all qubits wait together, so the reference can write each wait's ZZ as gates. CZ and CX have no error, since the model lets ZZ add up through those gates and their errors. */
    @Test
    void randomCircuitsAgreeWithAPlainDensityMatrixForSomeSignsOfTheZz() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(ExecutionStreams.of(seed, 0, 0).nextLong());
            List<Operation> operations = randomOperations(random);
            List<Integer> measured = List.of(random.nextInt(4));
            List<GateFigures> gates = operations.stream()
                    .filter(operation ->
                            List.of(Gate.SX, Gate.X, Gate.ECR, Gate.RESET).contains(operation.gate()))
                    .map(gate -> new GateFigures(gate.gate(), gate.qubits(), gate.gate() == Gate.RESET ? 0 : 0.02, 0))
                    .toList();
            DeviceNoise idle = device(
                    null,
                    20e-6,
                    0.03,
                    LINE.stream()
                            .map(pair -> new CouplingFigures(pair.get(0), pair.get(1), 100e3))
                            .toArray(CouplingFigures[]::new));
            List<GateFigures> withWaits = new ArrayList<>(gates);
            IntStream.range(0, 4).forEach(qubit -> withWaits.add(new GateFigures(Gate.DELAY, List.of(qubit), 0, 1e-6)));

            double simulated = Simulator.prepareRealistic(
                            new ParametrisedCircuit(List.of(), operations, measured, true),
                            asReported(new DeviceNoise(idle.qubits(), gates, idle.timing())))
                    .outcomes(List.of())
                    .probabilities()
                    .getOrDefault("1", 0.0);

            assertThat(IntStream.range(0, 8)
                            .mapToObj(signs -> PlainSimulator.probabilities(
                                            new ParametrisedCircuit(
                                                    List.of(), withZz(operations, signs), measured, true),
                                            new DeviceNoise(idle.qubits(), withWaits),
                                            List.of())
                                    .get("1")))
                    .as("seed %d", seed)
                    .anyMatch(expected -> Math.abs(expected - simulated) < 1e-10);
        }
    }

    private static List<Operation> randomOperations(Random random) {
        List<Operation> operations = new ArrayList<>();
        for (int step = 0; step < 30; step++) {
            int qubit = random.nextInt(4);
            List<Integer> pair = LINE.get(random.nextInt(3));
            switch (random.nextInt(10)) {
                case 0, 1, 2 -> operations.add(Operation.of(Gate.SX, qubit));
                case 3 -> operations.add(flip(qubit));
                case 4 -> operations.add(Operation.of(Gate.RZ, Angle.of(random.nextDouble(6)), qubit));
                case 5 -> operations.add(Operation.of(random.nextBoolean() ? Gate.RESET : Gate.SX, qubit));
                case 6, 7 ->
                    operations.add(new Operation(
                            List.of(Gate.CZ, Gate.CX, Gate.ECR).get(random.nextInt(3)), pair, Angle.ZERO));
                default -> IntStream.range(0, 4).forEach(each -> operations.add(Operation.delay(1000, each)));
            }
        }
        IntStream.range(0, 4).forEach(qubit -> operations.add(Operation.of(Gate.SX, qubit)));
        return operations;
    }

    private static List<Operation> withZz(List<Operation> operations, int signs) {
        List<Operation> written = new ArrayList<>();
        for (Operation operation : operations) {
            written.add(operation);
            for (int pair = 0; pair < 3 && operation.gate() == Gate.DELAY && operation.qubit(0) == 3; pair++) {
                double phase = ((signs >> pair & 1) == 0 ? 1 : -1) * 2 * Math.PI * 100e3 * 1e-6;
                written.add(new Operation(Gate.CP, LINE.get(pair), Angle.of(phase)));
            }
        }
        return written;
    }
}
