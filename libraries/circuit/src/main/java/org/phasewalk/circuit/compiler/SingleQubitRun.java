package org.phasewalk.circuit.compiler;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.Angle;

/**
 * A run of one-qubit gates, multiplied out as far as the parameters allow. It is a chain of segments, each a constant
 * rotation followed by a phase about Z. Only a phase that depends on a parameter separates two segments.
 */
final class SingleQubitRun {
    static final SingleQubitRun NONE = new SingleQubitRun(null, QubitRotation.NONE, Angle.ZERO);

    record Segment(QubitRotation rotation, Angle phase) {}

    private final @Nullable SingleQubitRun earlier;
    private final QubitRotation rotation;
    private final Angle phase;

    private SingleQubitRun(@Nullable SingleQubitRun earlier, QubitRotation rotation, Angle phase) {
        this.earlier = earlier;
        this.rotation = rotation;
        this.phase = phase;
    }

    SingleQubitRun then(Angle more) {
        if (more.equals(Angle.ZERO)) {
            return this;
        }
        Angle sum = phase.plus(more);
        if (sum.isConstant() || Math.abs(sum.constant()) > Math.PI) {
            sum = new Angle(QubitRotation.reduced(sum.constant()), sum.slopes());
        }
        return new SingleQubitRun(earlier, rotation, sum);
    }

    SingleQubitRun then(QubitRotation next) {
        if (next.isDiagonal()) {
            return then(Angle.of(next.phase()));
        }
        if (!phase.isConstant()) {
            return new SingleQubitRun(this, next, Angle.ZERO);
        }
        QubitRotation product =
                rotation.then(QubitRotation.aboutZ(phase.constant())).then(next);
        return product.isDiagonal()
                ? (earlier == null ? NONE : earlier).then(Angle.of(product.phase()))
                : new SingleQubitRun(earlier, product, Angle.ZERO);
    }

    SingleQubitRun then(SingleQubitRun next) {
        SingleQubitRun run = this;
        for (Segment segment : next.segments()) {
            run = (segment.rotation().isDiagonal() ? run : run.then(segment.rotation())).then(segment.phase());
        }
        return run;
    }

    /** Whether this is nothing but its final phase, and so commutes with a control. */
    boolean isDiagonal() {
        return earlier == null && rotation.isDiagonal();
    }

    Angle finalPhase() {
        return phase;
    }

    SingleQubitRun withoutFinalPhase() {
        return isDiagonal() ? NONE : new SingleQubitRun(earlier, rotation, Angle.ZERO);
    }

    Iterable<Segment> segments() {
        Deque<Segment> segments = new ArrayDeque<>(2);
        for (SingleQubitRun run = this; run != null; run = run.earlier) {
            segments.addFirst(new Segment(run.rotation, run.phase));
        }
        return segments;
    }
}
