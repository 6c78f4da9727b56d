package org.phasewalk.circuit.qasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.ReferenceData;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

class QasmTest {
    private static final String HEAD = "OPENQASM 3.0;\ninclude \"stdgates.inc\";\ninput float[64] v;\nbit[1] c;\n";
    private static final String TAIL = "\nc[0] = measure $0;\n";

    @Test
    void aCompiledCircuitIsWrittenOnPhysicalQubitsWithItsInputs() {
        ParametrisedCircuit circuit = new ParametrisedCircuit(
                List.of("v", "shift"),
                List.of(
                        Operation.of(Gate.RZ, new Angle(-0.25, List.of(-0.5, 1.0)), 3),
                        Operation.of(Gate.ECR, 4, 3),
                        Operation.of(Gate.RESET, 4)),
                List.of(4, 3),
                true);
        assertThat(QasmWriter.write(circuit)).isEqualTo("""
                OPENQASM 3.0;
                include "stdgates.inc";
                gate ecr a, b { s a; sx b; cx a, b; x a; }
                input float[64] v;
                input float[64] shift;
                bit[2] c;
                rz(-0.5*v + shift - 0.25) $3;
                ecr $4, $3;
                reset $4;
                c[0] = measure $4;
                c[1] = measure $3;
                """);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyGateAndEveryDoubleComesBackExactly(boolean physical) {
        Random random = new Random(1);
        List<Operation> operations = new ArrayList<>(List.of(
                Operation.of(Gate.MCX, 5, 1, 2, 0),
                Operation.of(Gate.RZ, 0),
                Operation.of(Gate.P, new Angle(Double.MIN_VALUE, List.of(0.0, -Double.MAX_VALUE)), 0)));
        for (int round = 0; round < 200; round++) {
            for (Gate gate : Gate.values()) {
                double scale = Math.pow(10, random.nextInt(60) - 30);
                Angle angle = new Angle(
                        random.nextGaussian() * scale, List.of(random.nextInt(3) - 1.0, random.nextGaussian() / scale));
                List<Integer> on = List.of(2, 0, 1).subList(0, gate.fits(1) ? 1 : gate.fits(2) ? 2 : 3);
                operations.add(new Operation(gate, on, gate.takesAngle() ? angle : Angle.ZERO));
            }
        }
        ParametrisedCircuit circuit = new ParametrisedCircuit(List.of("v1", "θ"), operations, List.of(2, 7), physical);
        assertThat(QasmReader.read(QasmWriter.write(circuit))).isEqualTo(circuit);
    }

    @Test
    void theReferenceCircuitsAreWrittenBackToTheLetter() {
        JsonNode circuits = ReferenceData.circuits();
        assertThat(circuits).isNotEmpty().allSatisfy(reference -> {
            String text = reference.get("qasm").asText();
            assertThat(QasmWriter.write(QasmReader.read(text))).isEqualTo(text);
        });
    }

    @Test
    void commentsSpacingAndArithmeticAreRead() {
        ParametrisedCircuit circuit = QasmReader.read(HEAD.replace("\n", "\r\n")
                + "gate ecr l,r{s l;sx r;cx l,r;x l;} // defined\n/* a\nb */ rz ( -(v - 3)/2*4 + pi/.5e1 )$0 ;" + TAIL);
        assertThat(circuit.operations())
                .containsExactly(Operation.of(Gate.RZ, new Angle(6 + Math.PI / 5, List.of(-2.0)), 0));
    }

    @Test
    void repeatedGatesShareOneObject() {
        List<Operation> operations =
                QasmReader.read(HEAD + "rz(2*v) $0; sx $0;".repeat(1000) + TAIL).operations();
        assertThat(operations).hasSize(2000);
        assertThat(operations.get(1998)).isSameAs(operations.get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id $0;                                       | 'id' is not a supported gate
            sx $0                                        | expected ';'
            cx $0;                                       | cx cannot act on 1 qubits
            cx $1, $1;                                   | distinct qubits
            ccx $0, $1, $2, $3;                          | ccx cannot act on 4
            ctrl(3) @ x $0, $1;                          | 3 controls cannot act on 2
            ecr $0, $1;                                  | has not been defined
            gate ecr a, b { cx a, b; }                   | the only gate that may be defined
            gate ecr a, b { s b; sx a; cx b, a; x b; }   | the only gate that may be defined
            rz $0;                                       | expected '('
            sx(1) $0;                                    | expected a qubit
            rz(w) $0;                                    | 'w' is not a declared input
            rz(v*v) $0;                                  | affine
            rz(1/v) $0;                                  | affine
            rz(1/0) $0;                                  | finite
            rz(1e999) $0;                                | finite
            sx $12345678901;                             | too large
            sx q[0];                                     | not a register of qubits
            qubit[2] q; sx q[2];                         | outside a register of 2
            qubit[2] q; sx $0;                           | cannot be mixed
            input float[64] v;                           | 'v' is taken
            input float[32] w;                           | float[64]
            bit[1] d;                                    | only one register
            c[1] = measure $0;                           | outside a register of 1
            c[0] = measure $1; x $1;                     | after its measurement
            c[0] = measure $1; c[0] = measure $2;        | written twice
            /* sx $0;                                    | never closed
            """)
    void aBadStatementIsRefusedWithItsLineAndCause(String statement, String cause) {
        assertThatThrownBy(() -> QasmReader.read(HEAD + statement + TAIL))
                .isInstanceOf(InvalidQasmException.class)
                .hasMessageStartingWith("line 5: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aProgramNeedsItsVersionItsLibraryAndAMeasurementIntoEveryBit() {
        assertThatThrownBy(() -> QasmReader.read("")).hasMessage("line 1: expected 'OPENQASM' but the text ends");
        assertThatThrownBy(() -> QasmReader.read("OPENQASM 2.0;")).hasMessageContaining("only OpenQASM 3");
        assertThatThrownBy(() -> QasmReader.read("OPENQASM 3; x $0;")).hasMessageContaining("stdgates.inc");
        assertThatThrownBy(() -> QasmReader.read(HEAD)).hasMessageContaining("nothing is measured into c[0]");
    }

    @Test
    void deepNestingIsRefusedBeforeTheStackOverflows() {
        assertThatThrownBy(() -> QasmReader.read(HEAD + "rz(" + "(-".repeat(100_000)))
                .hasMessageContaining("nested");
    }

    @Test
    void aDamagedProgramIsReadOrRefusedButNeverFailsOtherwise() {
        String text = HEAD + QasmNames.ECR_DEFINITION + "rz(-0.5*v + 1e-3) $0; ctrl(2) @ x $1, $2, $0;" + TAIL;
        Random random = new Random(2);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            StringBuilder damaged = new StringBuilder(text);
            damaged.setCharAt(random.nextInt(text.length()), (char) random.nextInt(128));
            try {
                QasmReader.read(damaged.toString());
            } catch (InvalidQasmException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(2500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "pi", "x", "1st", "a; x $0"})
    void aParameterThatOpenQasmCannotDeclareIsRefused(String name) {
        assertThatThrownBy(() -> QasmWriter.write(new ParametrisedCircuit(List.of(name), List.of(), List.of(0), true)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(name);
    }
}
