package org.phasewalk.stochastic.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.process.Cells;
import org.phasewalk.stochastic.process.StateDependent;
import org.phasewalk.stochastic.process.Step;

/**
 * The position of a walk on a lattice. For each axis a counter holds it, modulo a power of two that tells apart the positions
 * reachable at any one time. The counters control the draw of each outcome, which is then added to them.
 */
final class CountedWalk {
    private static final int MAX_COUNTER_QUBITS = 48;

    /** Positions are counted from the path that always draws outcome 0, so that outcome adds nothing. */
    private final class Axis {
        private final int number;
        private final CounterRegister counter;

        /** The position that the counter shows as zero: the lowest once all the counted steps are taken. */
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

    private final List<Step> counted;
    private final List<Axis> axes;
    private final List<Integer> qubits;

    /** Makes counters that are wide enough for so many of the walk's steps. */
    CountedWalk(StateDependent walk, int steps, ProcessCircuitBuilder builder) {
        this.builder = builder;
        cells = walk.cells();
        counted = walk.chain().steps().subList(0, steps);
        axes = IntStream.range(0, walk.dimensions())
                .mapToObj(number -> new Axis(number))
                .toList();
        qubits = axes.stream().flatMap(axis -> axis.counter.qubits().stream()).toList();
        if (qubits.size() > MAX_COUNTER_QUBITS) {
            throw new InvalidRequestException(
                    "process.values",
                    "their lattice is so fine that the sum needs " + qubits.size() + " qubits, over the limit of "
                            + MAX_COUNTER_QUBITS);
        }
    }

    /** The counters side by side. */
    List<Integer> qubits() {
        return qubits;
    }

    /** Draws the next step's outcome, without counting it. */
    IndexRegister draw(Step step) {
        return IndexRegister.draw(builder, step, qubits, patterns());
    }

    void advance(Step step) {
        IndexRegister register = draw(step);
        axes.forEach(axis -> axis.count(register));
    }

    /** Adds the counted steps to the sum, once they have all been taken. */
    void addToSum() {
        axes.forEach(Axis::addToSum);
    }

    /** For each state that the walk can be in now, the bits of all the counters. */
    long[] patterns() {
        long[] patterns = new long[axes.get(0).positions.length];
        int bits = 0;
        for (Axis axis : axes) {
            for (int state = 0; state < patterns.length; state++) {
                patterns[state] |= axis.shown(state) << bits;
            }
            bits += axis.counter.qubits().size();
        }
        return patterns;
    }

    /** Adds to the sum a vector that depends on the state that the walk is in now. */
    void addByState(IntFunction<double[]> value) {
        long[] patterns = patterns();
        builder.open();
        PhaseTable.add(
                builder,
                qubits,
                IntStream.range(0, patterns.length)
                        .boxed()
                        .collect(Collectors.toMap(state -> patterns[state], value::apply)));
    }
}
