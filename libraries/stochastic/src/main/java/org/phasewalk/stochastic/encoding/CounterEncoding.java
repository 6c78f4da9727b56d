package org.phasewalk.stochastic.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.process.Cells;
import org.phasewalk.stochastic.process.StateDependent;
import org.phasewalk.stochastic.process.Step;

/**
 * State-dependent steps. For each axis a counter holds the sum's lattice position, modulo a power of two that tells
 * apart the positions reachable at any one time. It controls the draw of each outcome, which is then added to it.
 *
 * <p>The phase is linear in the position, so the data qubit takes it from the counters' bits at the end, and all that
 * comes before is the same for every frequency. With w reachable positions and k outcomes a step has O(wk) gates, and w
 * is at most linear in the number of steps along each axis.
 */
final class CounterEncoding {
    private static final int MAX_COUNTER_QUBITS = 48;

    /** Positions are counted from the path that always draws outcome 0, so that outcome adds nothing. */
    private final class Axis {
        private final int number;
        private final CounterRegister counter;

        /** The position that the counter shows as zero: the lowest before the last step. */
        private final long zero;

        /** The lattice position of each state before the current step. */
        private long[] positions = {0};

        Axis(int number) {
            this.number = number;
            long[] reached = {0};
            long lowest = 0;
            long width = 0;
            for (Step step : counted) {
                reached = after(step, reached);
                LongSummaryStatistics window = Arrays.stream(reached).summaryStatistics();
                lowest = window.getMin();
                width = Math.max(width, window.getMax() - lowest);
            }
            zero = lowest;
            counter = new CounterRegister(builder, Long.SIZE - Long.numberOfLeadingZeros(width));
            counter.load(-zero);
        }

        private long[] moves(Step step) {
            long[] moves = cells.moves(step);
            return Arrays.stream(moves)
                    .map(move -> cells.position(move, number) - cells.position(moves[0], number))
                    .toArray();
        }

        private long[] after(Step step, long[] before) {
            long[] moves = moves(step);
            long[] after = new long[step.nextStates()];
            step.forEach((state, outcome, probability, next) -> after[next] = before[state] + moves[outcome]);
            return after;
        }

        long shown(int state) {
            return counter.reduced(positions[state] - zero);
        }

        /** Writes the move as a polynomial in the index qubits, and adds each term under the control of its qubits. */
        void count(IndexRegister register) {
            Step step = register.step();
            List<int[]> paths = new ArrayList<>();
            step.forEach((state, outcome, probability, next) -> paths.add(new int[] {state, outcome}));
            long[] values = paths.stream().mapToLong(path -> shown(path[0])).toArray();
            long[] terms = moves(step);
            for (int bit = 1; bit < terms.length; bit *= 2) {
                for (int term = 0; term < terms.length; term++) {
                    terms[term] -= (term & bit) == 0 ? 0 : terms[term ^ bit];
                }
            }
            IntStream.range(1, terms.length).filter(term -> terms[term] != 0).forEach(term -> {
                List<Integer> controls = IntStream.range(0, register.qubits().size())
                        .filter(bit -> (term >> bit & 1) == 1)
                        .mapToObj(register.qubits()::get)
                        .toList();
                counter.add(terms[term], controls, values, path -> (paths.get(path)[1] & term) == term);
            });
            positions = after(step, positions);
        }

        void addToSum() {
            double drift = counted.stream()
                    .mapToDouble(step -> step.increment(0, number))
                    .sum();
            builder.shift(along(drift + zero * cells.spacing(number)));
            long used =
                    IntStream.range(0, positions.length).mapToLong(this::shown).reduce(0, (a, b) -> a | b);
            for (int bit = 0; bit < counter.qubits().size(); bit++) {
                if ((used >> bit & 1) == 1) {
                    builder.shiftWhere(counter.qubits().get(bit), along(Math.scalb(cells.spacing(number), bit)));
                }
            }
        }

        private double[] along(double length) {
            double[] vector = new double[builder.dimensions()];
            vector[number] = length;
            return vector;
        }
    }

    private final ProcessCircuitBuilder builder;
    private final Cells cells;

    /** Every step but the last, whose outcome no counter needs. */
    private final List<Step> counted;

    private CounterEncoding(StateDependent process, ProcessCircuitBuilder builder) {
        this.builder = builder;
        cells = process.cells();
        counted = process.chain().steps().subList(0, process.steps() - 1);
    }

    static void write(StateDependent process, ProcessCircuitBuilder builder) {
        new CounterEncoding(process, builder).write(process.chain().steps().get(process.steps() - 1));
    }

    private void write(Step last) {
        List<Axis> axes = IntStream.range(0, builder.dimensions())
                .mapToObj(number -> new Axis(number))
                .toList();
        List<Integer> controls =
                axes.stream().flatMap(axis -> axis.counter.qubits().stream()).toList();
        if (controls.size() > MAX_COUNTER_QUBITS) {
            throw new InvalidRequestException(
                    "process.values",
                    "their lattice is so fine that the sum needs " + controls.size() + " qubits, over the limit of "
                            + MAX_COUNTER_QUBITS);
        }
        for (Step step : counted) {
            IndexRegister register = IndexRegister.draw(builder, step, controls, patterns(axes, step));
            axes.forEach(axis -> axis.count(register));
        }
        IndexRegister register = IndexRegister.draw(builder, last, controls, patterns(axes, last));
        builder.open();
        register.addToSum(builder, false);
        axes.forEach(Axis::addToSum);
    }

    /** For each state, the bits of all the counters side by side. */
    private static long[] patterns(List<Axis> axes, Step step) {
        long[] patterns = new long[step.states()];
        int bits = 0;
        for (Axis axis : axes) {
            for (int state = 0; state < patterns.length; state++) {
                patterns[state] |= axis.shown(state) << bits;
            }
            bits += axis.counter.qubits().size();
        }
        return patterns;
    }
}
