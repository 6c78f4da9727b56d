package org.phasewalk.circuit.compiler;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.Angle;

/**
 * A run of one-qubit gates, multiplied out as far as the parameters allow. It is a chain of legs, each a constant
 * rotation followed by a phase about Z. Only a phase that depends on a parameter separates two legs.
 */
final class Turn {
    static final Turn NONE = new Turn(null, Rotation.NONE, Angle.ZERO);

    record Leg(Rotation rotation, Angle phase) {}

    private final @Nullable Turn earlier;
    private final Rotation rotation;
    private final Angle phase;

    private Turn(@Nullable Turn earlier, Rotation rotation, Angle phase) {
        this.earlier = earlier;
        this.rotation = rotation;
        this.phase = phase;
    }

    Turn then(Angle more) {
        if (more.equals(Angle.ZERO)) {
            return this;
        }
        Angle sum = phase.plus(more);
        if (sum.isConstant() || Math.abs(sum.constant()) > Math.PI) {
            sum = new Angle(Rotation.reduced(sum.constant()), sum.slopes());
        }
        return new Turn(earlier, rotation, sum);
    }

    Turn then(Rotation next) {
        if (next.isDiagonal()) {
            return then(Angle.of(next.phase()));
        }
        if (!phase.isConstant()) {
            return new Turn(this, next, Angle.ZERO);
        }
        Rotation product = rotation.then(Rotation.aboutZ(phase.constant())).then(next);
        return product.isDiagonal()
                ? (earlier == null ? NONE : earlier).then(Angle.of(product.phase()))
                : new Turn(earlier, product, Angle.ZERO);
    }

    Turn then(Turn next) {
        Turn turn = this;
        for (Leg leg : next.legs()) {
            turn = (leg.rotation().isDiagonal() ? turn : turn.then(leg.rotation())).then(leg.phase());
        }
        return turn;
    }

    /** Whether this is nothing but its final phase, and so commutes with a control. */
    boolean isDiagonal() {
        return earlier == null && rotation.isDiagonal();
    }

    Angle finalPhase() {
        return phase;
    }

    Turn withoutFinalPhase() {
        return isDiagonal() ? NONE : new Turn(earlier, rotation, Angle.ZERO);
    }

    Iterable<Leg> legs() {
        Deque<Leg> legs = new ArrayDeque<>(2);
        for (Turn turn = this; turn != null; turn = turn.earlier) {
            legs.addFirst(new Leg(turn.rotation, turn.phase));
        }
        return legs;
    }
}
