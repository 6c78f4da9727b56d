package org.phasewalk.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

/** The reference: a full density matrix of all qubits, gate by gate as written, with noise as Kraus operators. */
final class PlainSimulator {
    private static final Complex[][] X = real(0, 1, 1, 0);
    private static final Complex[][] Z = real(1, 0, 0, -1);
    private static final Complex[][] Y = {{Complex.ZERO, Complex.I.negate()}, {Complex.I, Complex.ZERO}};
    private static final Complex[][] SX = {
        {Complex.ofCartesian(0.5, 0.5), Complex.ofCartesian(0.5, -0.5)},
        {Complex.ofCartesian(0.5, -0.5), Complex.ofCartesian(0.5, 0.5)}
    };

    private final List<Integer> qubits;
    private final int size;
    private Complex[][] rho;

    private PlainSimulator(ParametrisedCircuit circuit) {
        qubits = new ArrayList<>(circuit.qubits());
        size = 1 << qubits.size();
        rho = new Complex[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                rho[row][column] = row + column == 0 ? Complex.ONE : Complex.ZERO;
            }
        }
    }

    static Map<String, Double> probabilities(ParametrisedCircuit circuit, DeviceNoise noise, List<Double> values) {
        PlainSimulator plain = new PlainSimulator(circuit);
        for (Operation operation : circuit.operations()) {
            if (operation.gate() == Gate.RESET) {
                plain.damp(operation.qubits(), 1);
            } else {
                factors(operation, values, (matrix, on) -> plain.rho = plain.conjugated(matrix, on));
            }
            noise.gate(operation.gate(), operation.qubits()).ifPresent(figures -> plain.noise(figures, noise));
        }
        return plain.read(circuit.measured(), noise);
    }

    /** A gate as matrices on the last of some qubits, controlled by the others. */
    static void factors(Operation operation, List<Double> values, BiConsumer<Complex[][], List<Integer>> factor) {
        double angle = operation.angle().at(values);
        List<Integer> on = operation.qubits();
        double cos = Math.cos(angle / 2);
        double sin = Math.sin(angle / 2);
        double root = Math.sqrt(0.5);
        switch (operation.gate()) {
            case H -> factor.accept(real(root, root, root, -root), on);
            case X, CX, MCX -> factor.accept(X, on);
            case SX -> factor.accept(SX, on);
            case RY -> factor.accept(real(cos, -sin, sin, cos), on);
            case RZ -> factor.accept(phases(-angle / 2, angle / 2), on);
            case P, CP -> factor.accept(phases(0, angle), on);
            case CZ -> factor.accept(Z, on);
            case ECR -> {
                factor.accept(phases(0, Math.PI / 2), on.subList(0, 1));
                factor.accept(SX, on.subList(1, 2));
                factor.accept(X, on);
                factor.accept(X, on.subList(0, 1));
            }
            case DELAY -> {}
            case RESET -> throw new IllegalArgumentException("a reset is no matrix");
        }
    }

    private void noise(GateFigures gate, DeviceNoise noise) {
        int count = gate.qubits().size();
        double[] t1 = new double[count];
        double[] t2 = new double[count];
        double product = 1;
        for (int which = 0; which < count; which++) {
            QubitFigures qubit = noise.qubit(gate.qubits().get(which)).orElseThrow();
            t1[which] = qubit.t1() == null ? Double.POSITIVE_INFINITY : qubit.t1();
            t2[which] = qubit.t2() == null ? 2 * t1[which] : Math.min(qubit.t2(), 2 * t1[which]);
            product *= (1 + Math.exp(-gate.length() / t1[which]) + 2 * Math.exp(-gate.length() / t2[which])) / 4;
        }
        double d = 1 << count;
        double fidelity = (d * product + 1) / (d + 1);
        if (gate.error() > 1 - fidelity) {
            double excess = Math.min(gate.error(), d / (d + 1)) - (1 - fidelity);
            double lambda = Math.min(d * excess / (d * fidelity - 1), d * d / (d * d - 1));
            Complex[][] before = rho;
            for (int qubit : gate.qubits()) {
                rho = sum(0.5, rho, 0.5, conjugated(X, List.of(qubit)));
                rho = sum(0.5, rho, 0.5, conjugated(Y, List.of(qubit)));
            }
            rho = sum(1 - lambda, before, lambda, rho);
        }
        for (int which = 0; which < count; which++) {
            List<Integer> on = gate.qubits().subList(which, which + 1);
            damp(on, 1 - Math.exp(-gate.length() / t1[which]));
            double rest = Math.exp(gate.length() / (2 * t1[which]) - gate.length() / t2[which]);
            rho = sum((1 + rest) / 2, rho, (1 - rest) / 2, conjugated(Z, on));
        }
    }

    private void damp(List<Integer> on, double chance) {
        Complex[][] stays = conjugated(real(1, 0, 0, Math.sqrt(1 - chance)), on);
        rho = sum(1, stays, 1, conjugated(real(0, Math.sqrt(chance), 0, 0), on));
    }

    /** KρK†, where K is a matrix on the last qubit, controlled by the others. */
    private Complex[][] conjugated(Complex[][] matrix, List<Integer> on) {
        return adjointOfProduct(matrix, on, adjointOfProduct(matrix, on, rho));
    }

    private Complex[][] adjointOfProduct(Complex[][] matrix, List<Integer> on, Complex[][] operand) {
        int target = bit(on.get(on.size() - 1));
        int controls = on.stream().mapToInt(this::bit).sum() - target;
        Complex[][] result = new Complex[size][size];
        for (int row = 0; row < size; row++) {
            Complex[] factors = matrix[(row & target) == 0 ? 0 : 1];
            for (int column = 0; column < size; column++) {
                Complex entry = (row & controls) != controls
                        ? operand[row][column]
                        : factors[0]
                                .multiply(operand[row & ~target][column])
                                .add(factors[1].multiply(operand[row | target][column]));
                result[column][row] = entry.conj();
            }
        }
        return result;
    }

    private Complex[][] sum(double a, Complex[][] first, double b, Complex[][] second) {
        Complex[][] sum = new Complex[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                sum[row][column] = first[row][column].multiply(a).add(second[row][column].multiply(b));
            }
        }
        return sum;
    }

    private Map<String, Double> read(List<Integer> measured, DeviceNoise noise) {
        Map<String, Double> probabilities = new TreeMap<>();
        for (int index = 0; index < size; index++) {
            for (int outcome = 0; outcome < 1 << measured.size(); outcome++) {
                double probability = rho[index][index].getReal();
                StringBuilder label = new StringBuilder();
                for (int position = 0; position < measured.size(); position++) {
                    int value = (index & bit(measured.get(position))) == 0 ? 0 : 1;
                    int read = outcome >> position & 1;
                    double error = noise.qubit(measured.get(position))
                            .map(qubit -> value == 0 ? qubit.readsOneForZero() : qubit.readsZeroForOne())
                            .orElse(0.0);
                    probability *= read == value ? 1 - error : error;
                    label.insert(0, read);
                }
                probabilities.merge(label.toString(), probability, Double::sum);
            }
        }
        return probabilities;
    }

    private int bit(int qubit) {
        return 1 << qubits.indexOf(qubit);
    }

    private static Complex[][] phases(double zero, double one) {
        return new Complex[][] {{Complex.ofCis(zero), Complex.ZERO}, {Complex.ZERO, Complex.ofCis(one)}};
    }

    private static Complex[][] real(double a, double b, double c, double d) {
        return new Complex[][] {
            {Complex.ofCartesian(a, 0), Complex.ofCartesian(b, 0)},
            {Complex.ofCartesian(c, 0), Complex.ofCartesian(d, 0)}
        };
    }
}
