package org.phasewalk.circuit.suppression.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.schedule.internal.GateSchedule;
import org.phasewalk.circuit.schedule.internal.PhaseErrors;
import org.phasewalk.circuit.schedule.internal.QubitTimeline;

/**
 * Puts pairs of X pulses into the idle time of a compiled circuit, where the phase errors that they cancel are likelier than
 * errors of the pulses themselves. Each stretch takes the sequence that does best beside those that its neighbours have
 * already, which staggers them. No gate moves, and the circuit takes no longer.
 */
public final class DynamicalDecoupling {
    /** Where the pulses of each sequence go, in eighths of a stretch. Any two of these cancel the ZZ between them. */
    private static final List<List<Integer>> SEQUENCES = List.of(List.of(2, 6), List.of(4, 8), List.of(1, 3, 5, 7));

    /** An error on a spent qubit harms nothing, but a pulse on one is still not added for a trifle. */
    private static final double SPENT_PULSE_WEIGHT = 0.25;

    private static final double MIN_PULSE_ERROR = 1e-5;

    /** The most samples that OpenQASM's reader takes in one delay. */
    private static final long MAX_DELAY = 1 << 29;

    private final GateSchedule schedule;
    private final PhaseErrors errors;
    private final int alignment;

    /** For each qubit, the times at which its new pulses start. */
    private final Map<Integer, NavigableSet<Long>> pulses = new HashMap<>();

    private DynamicalDecoupling(GateSchedule schedule) {
        this.schedule = schedule;
        errors = new PhaseErrors(schedule);
        alignment = schedule.noise().timing().alignment();
    }

    /**
     * Decouples a circuit of native gates that has no delays. If any pulse is added, every wait is written as a delay, so that
     * the timing does not depend on how the provider schedules.
     */
    public static ParametrisedCircuit apply(ParametrisedCircuit compiled, Calibration calibration) {
        if (!calibration.device().gates().contains(Gate.X)) {
            return compiled;
        }
        DynamicalDecoupling decoupling = new DynamicalDecoupling(new GateSchedule(compiled, calibration.noise()));
        // A pulse on a waiting qubit also cancels its detuning, so those qubits choose first.
        for (QubitTimeline.Activity activity : List.of(QubitTimeline.Activity.WAITING, QubitTimeline.Activity.SPENT)) {
            decoupling
                    .errors
                    .timelines()
                    .forEach((qubit, timeline) -> calibration
                            .noise()
                            .gate(Gate.X, List.of(qubit))
                            .filter(pulse -> !pulse.isDead() && pulse.length() > 0)
                            .ifPresent(pulse -> timeline.spans().stream()
                                    .filter(span -> span.activity() == activity)
                                    .forEach(span -> decoupling.new Window(qubit, timeline, span, pulse).decouple())));
        }
        return decoupling.pulses.isEmpty() ? compiled : decoupling.written();
    }

    /** One idle span of one qubit. */
    private final class Window {
        private final int qubit;
        private final QubitTimeline timeline;
        private final QubitTimeline.Span span;
        private final long length;
        private final double pulseError;

        Window(int qubit, QubitTimeline timeline, QubitTimeline.Span span, GateFigures pulse) {
            this.qubit = qubit;
            this.timeline = timeline;
            this.span = span;
            length = schedule.samples(Operation.of(Gate.X, qubit));
            // The chance of any error on one qubit is one and a half times its average infidelity.
            pulseError = 1.5 * Math.max(MIN_PULSE_ERROR, pulse.error()) * (span.isLive() ? 1 : SPENT_PULSE_WEIGHT);
        }

        /** Takes one sequence over the whole span, or one between every two changes of a neighbour, whichever is better. */
        void decouple() {
            List<Long> piecewise = new ArrayList<>();
            long start = span.start();
            for (long change : errors.neighbourChanges(qubit, span)) {
                piecewise.addAll(best(start, change));
                start = change;
            }
            piecewise.addAll(best(start, span.end()));
            List<Long> whole = best(span.start(), span.end());
            List<Long> chosen = cost(piecewise, span.start(), span.end()) < cost(whole, span.start(), span.end())
                    ? piecewise
                    : whole;
            if (!chosen.isEmpty()) {
                timeline.echoes().addAll(middles(chosen));
                pulses.computeIfAbsent(qubit, first -> new TreeSet<>()).addAll(chosen);
            }
        }

        /** The starts of the best sequence's pulses, or none if the stretch is better left alone. */
        private List<Long> best(long start, long end) {
            List<Long> best = List.of();
            if (end - start < 2 * length) {
                return best;
            }
            double least = cost(best, start, end);
            for (List<Integer> sequence : SEQUENCES) {
                List<Long> starts = placed(sequence, start, end);
                double cost = starts.isEmpty() ? least : cost(starts, start, end);
                if (cost < least) {
                    best = starts;
                    least = cost;
                }
            }
            return best;
        }

        /** Empty unless the pulses fit with a delay before each. A sequence that would overrun the end moves forward whole. */
        private List<Long> placed(List<Integer> sequence, long start, long end) {
            double eighth = (end - start) / 8.0;
            double overrun = Math.max(0, (sequence.get(sequence.size() - 1) - 8) * eighth + length / 2.0);
            List<Long> starts = new ArrayList<>();
            long free = start;
            for (int place : sequence) {
                double wanted = (double) (start - span.start()) + place * eighth - length / 2.0 - overrun;
                long aligned = span.start() + alignment * (long) Math.floor(wanted / alignment + 1e-9);
                if (aligned <= free || aligned + length > end) {
                    return List.of();
                }
                starts.add(aligned);
                free = aligned + length;
            }
            return starts;
        }

        private double cost(List<Long> starts, long start, long end) {
            List<Long> middles = middles(starts);
            timeline.echoes().addAll(middles);
            double chance = errors.within(qubit, span, start, end).total();
            middles.forEach(timeline.echoes()::remove);
            return chance + starts.size() * pulseError;
        }

        private List<Long> middles(List<Long> starts) {
            return starts.stream().map(start -> start + length / 2).toList();
        }
    }

    private ParametrisedCircuit written() {
        ParametrisedCircuit circuit = schedule.circuit();
        List<Operation> operations = new ArrayList<>();
        Map<Integer, Long> busyUntil = new TreeMap<>();
        for (int position = 0; position < circuit.operations().size(); position++) {
            Operation operation = circuit.operations().get(position);
            for (Integer qubit : operation.qubits()) {
                writeWait(operations, qubit, busyUntil.getOrDefault(qubit, 0L), schedule.start(position));
                busyUntil.put(qubit, schedule.end(position));
            }
            operations.add(operation);
        }
        busyUntil.forEach((qubit, end) -> writeWait(operations, qubit, end, schedule.duration()));
        return new ParametrisedCircuit(circuit.parameters(), operations, circuit.measured(), circuit.physical());
    }

    private void writeWait(List<Operation> operations, int qubit, long start, long end) {
        Operation pulse = Operation.of(Gate.X, qubit);
        long free = start;
        for (long next :
                pulses.getOrDefault(qubit, Collections.emptyNavigableSet()).subSet(start, end)) {
            writeDelay(operations, qubit, next - free);
            operations.add(pulse);
            free = next + schedule.samples(pulse);
        }
        writeDelay(operations, qubit, end - free);
    }

    private void writeDelay(List<Operation> operations, int qubit, long samples) {
        long most = MAX_DELAY - MAX_DELAY % alignment;
        for (long left = samples - samples % alignment; left > 0; left -= most) {
            operations.add(Operation.delay((int) Math.min(left, most), qubit));
        }
    }
}
