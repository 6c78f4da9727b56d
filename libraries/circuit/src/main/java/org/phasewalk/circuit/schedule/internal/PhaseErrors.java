package org.phasewalk.circuit.schedule.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/**
 * Estimates the chance of a phase error that static ZZ and detuning give the qubits of a scheduled circuit. Angles add up
 * within a span, where echoes can cancel them, and chances add up between spans, as they do once the gates are twirled.
 */
public final class PhaseErrors {
    /** The typical distance, in hertz, of a qubit from its calibrated frequency. No calibration reports it. */
    public static final double TYPICAL_DETUNING = 10e3;

    private final GateSchedule schedule;
    private final StaticCouplings couplings;
    private final NavigableMap<Integer, QubitTimeline> timelines;

    public PhaseErrors(GateSchedule schedule) {
        this.schedule = schedule;
        couplings = new StaticCouplings(schedule.noise());
        timelines = QubitTimeline.of(schedule);
    }

    /**
     * The chances of the two kinds of error in one stretch of a qubit's time.
     *
     * @param alone of a Z on the qubit itself; zero if the qubit is not live
     * @param shared of a ZZ on the qubit and one of its neighbours, where at least one of the two is live
     */
    public record Chances(double alone, double shared) {
        public double total() {
            return alone + shared;
        }
    }

    /** The sum of the chances over every span in which a qubit is live. Each of two neighbours counts half of their ZZ. */
    public double total() {
        double total = 0;
        for (Map.Entry<Integer, QubitTimeline> timeline : timelines.entrySet()) {
            for (QubitTimeline.Span span : timeline.getValue().spans()) {
                if (span.isLive()) {
                    Chances chances = within(timeline.getKey(), span, span.start(), span.end());
                    total += chances.alone() + chances.shared() / 2;
                }
            }
        }
        return total;
    }

    public NavigableMap<Integer, QubitTimeline> timelines() {
        return timelines;
    }

    /** The times at which a neighbour of the qubit starts or ends a span, strictly within one of the qubit's own. */
    public NavigableSet<Long> neighbourChanges(int qubit, QubitTimeline.Span span) {
        NavigableSet<Long> times = new TreeSet<>();
        for (StaticCouplings.Coupling coupling : couplings.of(qubit)) {
            QubitTimeline neighbour = timelines.get(coupling.neighbour());
            if (neighbour != null) {
                neighbour.spans(span.start(), span.end()).forEach(other -> times.add(other.start()));
            }
        }
        return times.subSet(span.start(), false, span.end(), false);
    }

    /** The chances from {@code start} to {@code end}, which lie within one span of the qubit. */
    public Chances within(int qubit, QubitTimeline.Span span, long start, long end) {
        NavigableSet<Long> own = Objects.requireNonNull(timelines.get(qubit)).echoes();
        double angle = 0;
        double shared = 0;
        for (StaticCouplings.Coupling coupling : couplings.of(qubit)) {
            QubitTimeline neighbour = timelines.get(coupling.neighbour());
            // What a pair's ZZ does during the pair's own gate is part of that gate's calibration.
            if (neighbour == null || coupling.neighbour() == span.partner()) {
                continue;
            }
            double rate = schedule.seconds(coupling.radiansPerSecond());
            long reached = start;
            int sign = 1;
            for (QubitTimeline.Span other : neighbour.spans(start, end)) {
                long from = Math.max(start, other.start());
                long to = Math.min(end, other.end());
                if (other.activity() != QubitTimeline.Activity.FRESH && (span.isLive() || other.isLive())) {
                    // A phase θ on the state 11 is a turn by θ/2 about each qubit's Z, and by θ/2 about their ZZ.
                    shared += chance(rate / 2 * (double) signedTime(from, to, own, neighbour.echoes()));
                    sign = own.subSet(reached, false, from, true).size() % 2 == 0 ? sign : -sign;
                    reached = from;
                    angle += rate / 2 * sign * (double) signedTime(from, to, own);
                }
            }
        }
        double detuned = 2 * Math.PI * TYPICAL_DETUNING * schedule.seconds((double) signedTime(start, end, own));
        return new Chances(span.isLive() ? chance(angle) + chance(detuned) : 0, shared);
    }

    /** A turn by a large angle is taken to randomise the phase, since the angle is only roughly known. */
    private static double chance(double angle) {
        return -StrictMath.expm1(-angle * angle / 2) / 2;
    }

    private static long signedTime(long start, long end, NavigableSet<Long> echoes) {
        return signedTime(start, end, echoes, Collections.emptyNavigableSet());
    }

    /** The time from start to end, with its sign reversed at every echo of either set. */
    private static long signedTime(long start, long end, NavigableSet<Long> echoes, NavigableSet<Long> others) {
        if (end <= start) {
            return 0;
        }
        List<Long> flips = new ArrayList<>(echoes.subSet(start, false, end, false));
        flips.addAll(others.subSet(start, false, end, false));
        Collections.sort(flips);
        long total = 0;
        long from = start;
        int sign = 1;
        for (long flip : flips) {
            total += sign * (flip - from);
            from = flip;
            sign = -sign;
        }
        return total + sign * (end - from);
    }
}
