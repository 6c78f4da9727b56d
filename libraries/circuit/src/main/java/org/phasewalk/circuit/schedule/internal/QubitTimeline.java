package org.phasewalk.circuit.schedule.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;

/** What one qubit does from its first gate to the measurements, as spans that follow one another without a gap. */
public final class QubitTimeline {
    public static final int NO_PARTNER = -1;

    /** What a qubit is doing during a span. */
    public enum Activity {
        /** A one-qubit gate or a two-qubit gate. */
        GATE,
        /** It holds a state that a later gate or the measurement needs. */
        WAITING,
        /** It is no longer needed, but may be 1 and so still disturbs its neighbours. */
        SPENT,
        RESETTING,
        /** It is in |0⟩ after a reset. */
        FRESH
    }

    /**
     * A stretch of time through which a phase error on the qubit builds up coherently.
     *
     * @param position that of the operation which the span is or, if the qubit is idle, which it follows
     * @param partner the other qubit of a two-qubit gate
     */
    public record Span(long start, long end, Activity activity, int position, int partner) {
        public boolean isIdle() {
            return activity == Activity.WAITING || activity == Activity.SPENT;
        }

        /** Whether an error on the qubit can still reach a measurement. */
        public boolean isLive() {
            return activity == Activity.GATE || activity == Activity.WAITING;
        }
    }

    private final NavigableMap<Long, Span> spans = new TreeMap<>();

    /** The middles of the X pulses within idle spans, each of which reverses the phase that the qubit gathers. */
    private final NavigableSet<Long> echoes = new TreeSet<>();

    private QubitTimeline() {}

    /** The timeline of every qubit that has a gate. An X that directly follows a delay is taken for an echo. */
    public static NavigableMap<Integer, QubitTimeline> of(GateSchedule schedule) {
        List<Operation> operations = schedule.circuit().operations();
        NavigableMap<Integer, QubitTimeline> timelines = new TreeMap<>();
        Map<Integer, List<Integer>> gates = new HashMap<>();
        Set<Integer> delayed = new HashSet<>();
        for (int position = 0; position < operations.size(); position++) {
            Operation operation = operations.get(position);
            for (Integer qubit : operation.qubits()) {
                if (operation.gate() == Gate.DELAY) {
                    delayed.add(qubit);
                } else if (delayed.remove(qubit) && operation.gate() == Gate.X && timelines.containsKey(qubit)) {
                    timelines.get(qubit).echoes.add((schedule.start(position) + schedule.end(position)) / 2);
                } else if (operation.gate() != Gate.RZ) {
                    timelines.computeIfAbsent(qubit, first -> new QubitTimeline());
                    gates.computeIfAbsent(qubit, first -> new ArrayList<>()).add(position);
                }
            }
        }
        timelines.forEach((qubit, timeline) -> timeline.fill(schedule, qubit, gates.getOrDefault(qubit, List.of())));
        return timelines;
    }

    private void fill(GateSchedule schedule, int qubit, List<Integer> positions) {
        boolean neededLater = schedule.circuit().measured().contains(qubit);
        long nextStart = schedule.duration();
        for (int index = positions.size() - 1; index >= 0; index--) {
            int position = positions.get(index);
            Operation operation = schedule.circuit().operations().get(position);
            boolean reset = operation.gate() == Gate.RESET;
            Activity after = reset ? Activity.FRESH : neededLater ? Activity.WAITING : Activity.SPENT;
            int partner = operation.qubits().size() == 2 ? operation.qubit(0) + operation.qubit(1) - qubit : NO_PARTNER;
            add(new Span(schedule.end(position), nextStart, after, position, NO_PARTNER));
            add(new Span(
                    schedule.start(position),
                    schedule.end(position),
                    reset ? Activity.RESETTING : Activity.GATE,
                    position,
                    partner));
            neededLater = !reset;
            nextStart = schedule.start(position);
        }
    }

    private void add(Span span) {
        if (span.end() > span.start()) {
            spans.put(span.start(), span);
        }
    }

    public Collection<Span> spans() {
        return spans.values();
    }

    /** The spans that share some time with this stretch. */
    public Collection<Span> spans(long start, long end) {
        Map.Entry<Long, Span> first = spans.floorEntry(start);
        long from = first == null || first.getValue().end() <= start ? start : first.getKey();
        return spans.subMap(from, end).values();
    }

    /** The times of the echoes. A caller that plans echoes may change the set. */
    public NavigableSet<Long> echoes() {
        return echoes;
    }
}
