package org.phasewalk.circuit.qasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;

class StatePreparationReaderTest {
    private static final String EXPORT = """
            OPENQASM 2.0;
            include "qelib1.inc";
            gate prepare(param0) q0,q1 { reset q0; reset q1; u(param0,-pi/2,2*pi^2) q0; barrier q0,q1; cx q0,q1; }
            qreg a[2];
            qreg b[1];
            creg meas[3];
            prepare(0.25) a[0],a[1];
            cu(1.5e-1,sin(1),0,-0.3) a[1],b[0]; // a comment
            ccx a[0],a[1],b[0];
            barrier a,b;
            measure a[0] -> meas[0];
            measure b[0] -> meas[2];
            """;

    private static final String MODERN = """
            OPENQASM 3.0;
            include "stdgates.inc";
            gate pair(_gate_p_0) _gate_q_0, _gate_q_1 { gphase(π/3); inv @ pow(2) @ crz(_gate_p_0) _gate_q_0, _gate_q_1; }
            bit[3] c;
            qubit[3] q;
            h q;
            negctrl @ pair(0.5) q[2], q[0], q[1];
            c = measure q;
            """;

    /** The textbook matrices, whose global phase a control makes visible. The entries are real and imaginary parts, row by row. */
    static Stream<Arguments> oneQubitGates() {
        double root = Math.sqrt(0.5);
        double cos = Math.cos(0.3);
        double sin = Math.sin(0.3);
        return Stream.of(
                Arguments.of("x", new double[] {0, 0, 1, 0, 1, 0, 0, 0}),
                Arguments.of("y", new double[] {0, 0, 0, -1, 0, 1, 0, 0}),
                Arguments.of("z", new double[] {1, 0, 0, 0, 0, 0, -1, 0}),
                Arguments.of("h", new double[] {root, 0, root, 0, root, 0, -root, 0}),
                Arguments.of("sdg", new double[] {1, 0, 0, 0, 0, 0, 0, -1}),
                Arguments.of("t", new double[] {1, 0, 0, 0, 0, 0, root, root}),
                Arguments.of("sx", new double[] {0.5, 0.5, 0.5, -0.5, 0.5, -0.5, 0.5, 0.5}),
                Arguments.of("sxdg", new double[] {0.5, -0.5, 0.5, 0.5, 0.5, 0.5, 0.5, -0.5}),
                Arguments.of("rx(0.6)", new double[] {cos, 0, 0, -sin, 0, -sin, cos, 0}),
                Arguments.of("ry(0.6)", new double[] {cos, 0, -sin, 0, sin, 0, cos, 0}),
                Arguments.of("pow(-3) @ rz(-0.2)", new double[] {cos, -sin, 0, 0, 0, 0, cos, sin}),
                Arguments.of("u3(0.6, pi/2, pi)", new double[] {cos, 0, sin, 0, 0, sin, 0, -cos}),
                Arguments.of("u2(0, -2^2 + 4 + pi)", new double[] {root, 0, root, 0, root, 0, -root, 0}));
    }

    @ParameterizedTest
    @MethodSource("oneQubitGates")
    void aGateHasItsTextbookMatrixUnderAnyNumberOfControls(String gate, double[] matrix) {
        for (int controls = 1; controls <= 3; controls++) {
            String operands = IntStream.rangeClosed(0, controls)
                    .mapToObj(qubit -> "q[" + qubit + "]")
                    .collect(Collectors.joining(", "));
            Complex[][] columns = unitary("ctrl(%d) @ %s %s;".formatted(controls, gate, operands));
            int all = (1 << controls) - 1;
            for (int column = 0; column < columns.length; column++) {
                for (int row = 0; row < columns.length; row++) {
                    int entry = 4 * (row >> controls & 1) + 2 * (column >> controls & 1);
                    boolean acts = (column & all) == all && ((row ^ column) & ~(1 << controls)) == 0;
                    Complex expected = acts
                            ? Complex.ofCartesian(matrix[entry], matrix[entry + 1])
                            : Complex.ofCartesian(row == column ? 1 : 0, 0);
                    assertThat(columns[column][row].subtract(expected).abs())
                            .as("%d controls, row %d, column %d", controls, row, column)
                            .isLessThan(1e-12);
                }
            }
        }
    }

    /** The right sides use only gates that the test above covers, in the decompositions that textbooks and Maslov's paper give. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cy a, b; | ctrl @ y a, b;
            ch a, b; | ctrl @ h a, b;
            cu(1, 2, 3, 4) a, b; | p(4) a; ctrl @ u3(1, 2, 3) a, b;
            rzz(0.7) a, b; | cx a, b; rz(0.7) b; cx a, b;
            ctrl @ rzz(0.7) c, a, b; | cx a, b; ctrl @ rz(0.7) c, b; cx a, b;
            rxx(0.7) a, b; | h a; h b; cx a, b; rz(0.7) b; cx a, b; h a; h b;
            cswap c, a, b; | ccx c, a, b; ccx c, b, a; ccx c, a, b;
            swap a, b; | cx a, b; cx b, a; cx a, b;
            rccx a, b, c; | h c; t c; cx b, c; tdg c; cx a, c; t c; cx b, c; tdg c; h c;
            rc3x a, b, c, d; | h d; t d; cx c, d; tdg d; h d; cx a, d; t d; cx b, d; tdg d; cx a, d; t d; cx b, d; tdg d; h d; t d; cx c, d; tdg d; h d;
            negctrl @ ctrl @ x a, b, c; | x a; ccx a, b, c; x a;
            gate g(t) u, v { h u; cry(t) u, v; s v; } inv @ g(1) a, b; | sdg b; cry(-1) a, b; h a;
            gate x u { h u; } x a; | h a;
            h q; | h a; h b; h c; h d;
            """)
    void twoWaysOfWritingAUnitaryAgree(String one, String other) {
        Complex[][] first = unitary(one.replaceAll("\\b([a-d])(?=[,;])", "q[$1]"));
        Complex[][] second = unitary(other.replaceAll("\\b([a-d])(?=[,;])", "q[$1]"));
        Complex overlap = Complex.ZERO;
        for (int column = 0; column < first.length; column++) {
            for (int row = 0; row < first.length; row++) {
                overlap = overlap.add(first[column][row].conj().multiply(second[column][row]));
            }
        }
        assertThat(overlap.abs()).isCloseTo(first.length, within(1e-10));
    }

    @Test
    void registersAreNumberedAsDeclaredAndMeasurementsOnlyNoted() {
        StatePreparationReader.Program program = StatePreparationReader.read(EXPORT);

        assertThat(program.preparation().qubits()).isEqualTo(3);
        assertThat(program.preparation().operations()).last().isEqualTo(Operation.of(Gate.MCX, 0, 1, 2));
        assertThat(program.measuredInOrder()).isTrue();
        assertThat(StatePreparationReader.read(EXPORT.replace("meas[2]", "meas[1]"))
                        .measuredInOrder())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            input float[64] theta; | assign_parameters
            if (c == 1) x q[0]; | no classical logic
            delay[5dt] q[0]; | before scheduling
            opaque magic a; | needs a definition
            x $0; | before transpiling
            include "mine.inc"; | paste other definitions in
            h q[0]; reset q; | only before its first gate
            c[0] = measure q[0]; h q; | after its measurement
            cx q[0], q[0]; | the same qubit twice
            cx q[0]; | acts on 2 qubits here, not 1
            rx q[0]; | takes 1 angles, not 0
            rx(1/0) q[0]; | undefined
            rx(theta) q[0]; | is not a number
            x q[2]; | outside a register of 2
            qubit[3] r; cx q, r; | the same size
            pow(0.5) @ x q[0]; | a whole number
            gate loop a { loop a; } | has not been defined
            qubit[999] r; | at most 1,000 qubits
            pow(200000) @ x q; | limit of 200,000 gates
            gate none a { pow(200000) @ id a; } pow(200000) @ none q; | limit of 200,000 gates
            """)
    void whatIsUnsupportedIsRefusedByLineAndCause(String statement, String cause) {
        assertThatThrownBy(() -> StatePreparationReader.read("qubit[2] q;\nbit[2] c;\n" + statement))
                .isInstanceOf(InvalidQasmException.class)
                .hasMessageStartingWith("line 3: ")
                .hasMessageContaining(cause);
    }

    @Test
    void nestingIsRefusedBeforeItExhaustsTheStack() {
        String definitions = IntStream.range(0, 5000)
                .mapToObj(depth -> "gate g%d a { %s a; }".formatted(depth, depth == 0 ? "x" : "g" + (depth - 1)))
                .collect(Collectors.joining());

        assertThatThrownBy(() -> StatePreparationReader.read(definitions))
                .hasMessageContaining("nested more than 32 deep");
        for (String angle : List.of("(".repeat(50_000), "-".repeat(50_000), "1+".repeat(50_000), "2^".repeat(50_000))) {
            assertThatThrownBy(() -> StatePreparationReader.read("qubit q; rx(" + angle + "1) q;"))
                    .hasMessageContaining("500 terms, nested 32 deep");
        }
    }

    /** Each mutant has up to three tokens dropped, repeated or replaced, by others of the programs or by noise. */
    @Test
    void aDamagedProgramIsReadOrRefusedWithALineAndNeverFailsOtherwise() {
        Random random = new Random(1);
        Pattern token = Pattern.compile("\\w+|\\s+|.");
        List<String> spare = token.matcher(EXPORT + MODERN + "0 999999999 1e999 $ \0 /* ** ctrl pow gate U {} () ℇ")
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        int accepted = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            List<String> tokens = new ArrayList<>(token.matcher(trial % 2 == 0 ? EXPORT : MODERN)
                    .results()
                    .map(MatchResult::group)
                    .toList());
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(tokens.size());
                tokens.set(
                        at,
                        List.of("", tokens.get(at).repeat(2), spare.get(random.nextInt(spare.size())))
                                .get(random.nextInt(3)));
            }
            String text = String.join("", tokens);
            try {
                assertThat(StatePreparationReader.read(text).preparation().qubits())
                        .as(text)
                        .isPositive();
                accepted++;
            } catch (InvalidQasmException refusal) {
                assertThat(refusal.line())
                        .as(text)
                        .isBetween(1, (int) text.lines().count() + 1);
            }
        }
        assertThat(accepted).isBetween(1000, 10_000);
    }

    /** The columns of the matrix of some gates on the four qubits q. An index from a to d counts from 0. */
    private static Complex[][] unitary(String gates) {
        String numbered = Pattern.compile("\\[([a-d])]")
                .matcher(gates)
                .replaceAll(index -> "[" + (index.group(1).charAt(0) - 'a') + "]");
        List<Operation> operations = StatePreparationReader.read("qubit[4] q;" + numbered)
                .preparation()
                .operations();
        return IntStream.range(0, 16)
                .mapToObj(column -> {
                    Complex[] state = IntStream.range(0, 16)
                            .mapToObj(row -> Complex.ofCartesian(row == column ? 1 : 0, 0))
                            .toArray(Complex[]::new);
                    operations.forEach(operation -> apply(operation, state));
                    return state;
                })
                .toArray(Complex[][]::new);
    }

    private static void apply(Operation operation, Complex[] state) {
        int used = operation.qubits().stream().mapToInt(qubit -> 1 << qubit).sum();
        int target = 1 << operation.qubit(operation.qubits().size() - 1);
        double angle = operation.angle().constant();
        IntStream.range(0, state.length).filter(one -> (one & used) == used).forEach(one -> {
            Complex low = state[one ^ target];
            Complex high = state[one];
            Complex[] after = switch (operation.gate()) {
                case H ->
                    new Complex[] {
                        low.add(high).divide(Math.sqrt(2)), low.subtract(high).divide(Math.sqrt(2))
                    };
                case RY ->
                    new Complex[] {
                        low.multiply(Math.cos(angle / 2)).subtract(high.multiply(Math.sin(angle / 2))),
                        low.multiply(Math.sin(angle / 2)).add(high.multiply(Math.cos(angle / 2)))
                    };
                case P, CP -> new Complex[] {low, high.multiply(Complex.ofCis(angle))};
                case CZ -> new Complex[] {low, high.negate()};
                default -> new Complex[] {high, low};
            };
            state[one ^ target] = after[0];
            state[one] = after[1];
        });
    }
}
