package org.phasewalk.circuit.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmReader;

/** Whether a compiled circuit can run on a device, and for how long. */
class FitnessAndQpuTimeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            h $0;      | 0.01  | 0.01 | h is not a native gate of trio
            reset $0;  | 0.01  | 0.01 | reset is not a native gate of trio
            cx $2, $1; | 0.01  | 0.01 | cx on qubits 2 and 1 is not in the coupling map of trio
            x $3;      | 0.01  | 0.01 | trio has 3 qubits, and so no qubit 3
            cx $0, $1; | 0.01  | 1    | cx on qubits 0 and 1 of trio is dead
            x $1;      | 0.001 | 1    | qubit 0 of trio is dead
            x $1;      | 0.25  | 0.5  | qubit 0 of trio is read wrongly half the time or more
            """)
    void aCircuitThatCannotRunIsToldWhy(String gates, String figure, String changed, String problem) {
        assertThat(Fitness.problem(circuit(gates), SampleSnapshots.calibration(figure, changed)))
                .contains(problem);
    }

    @Test
    void nativeGatesFitOnPhysicalQubitsOnly() {
        ParametrisedCircuit circuit = circuit("sx $0; rz(1) $1; cx $1, $2;");
        ParametrisedCircuit logical = new ParametrisedCircuit(List.of(), circuit.operations(), List.of(0), false);
        assertThat(Fitness.problem(circuit, SampleSnapshots.calibration())).isEmpty();
        assertThat(Fitness.problem(logical, SampleSnapshots.calibration())).isPresent();
    }

    @Test
    void aShotTakesTheInitialisationTheLongestChainOfGatesTheReadoutAndTheRest() {
        ParametrisedCircuit circuit = circuit("sx $0; cx $0, $1; sx $0; sx $0; cx $1, $2;");
        assertThat(circuit.depth()).isEqualTo(4);
        assertThat(QpuTime.seconds(circuit, SampleSnapshots.calibration(), 1000))
                .isCloseTo(1000 * (7e-6 + 3 * 30e-9 + 400e-9 + 2e-6 + 100e-6), within(1e-12));
    }

    private static ParametrisedCircuit circuit(String gates) {
        return QasmReader.read("OPENQASM 3; include \"stdgates.inc\"; bit[1] c;" + gates + "c[0] = measure $0;");
    }
}
