package org.phasewalk.circuit.compiler;

/**
 * A constant one-qubit gate up to its global phase: the unit quaternion w − i(xX + yY + zZ). It uses StrictMath, so that
 * a circuit compiles to the same text on every machine.
 */
record QubitRotation(double w, double x, double y, double z) {
    /** Angles that differ by less than this are the same but for rounding. */
    static final double ROUNDING = 1e-12;

    private static final double HALF_ROOT = Math.sqrt(0.5);

    static final QubitRotation NONE = new QubitRotation(1, 0, 0, 0);
    static final QubitRotation H = new QubitRotation(0, HALF_ROOT, 0, HALF_ROOT);
    static final QubitRotation X = new QubitRotation(0, 1, 0, 0);
    static final QubitRotation SX = new QubitRotation(HALF_ROOT, HALF_ROOT, 0, 0);
    static final QubitRotation SX_INVERSE = new QubitRotation(HALF_ROOT, -HALF_ROOT, 0, 0);

    /** RZ(before), then RY(tilt), then RZ(after), with the tilt from 0 to π. */
    record Euler(double before, double tilt, double after) {}

    static QubitRotation aboutY(double angle) {
        return new QubitRotation(StrictMath.cos(angle / 2), 0, StrictMath.sin(angle / 2), 0);
    }

    static QubitRotation aboutZ(double angle) {
        return angle == 0 ? NONE : new QubitRotation(StrictMath.cos(angle / 2), 0, 0, StrictMath.sin(angle / 2));
    }

    QubitRotation then(QubitRotation next) {
        return new QubitRotation(
                next.w * w - next.x * x - next.y * y - next.z * z,
                next.w * x + next.x * w + next.y * z - next.z * y,
                next.w * y - next.x * z + next.y * w + next.z * x,
                next.w * z + next.x * y - next.y * x + next.z * w);
    }

    boolean isDiagonal() {
        return x * x + y * y < ROUNDING * ROUNDING;
    }

    /** The angle about Z, if this is diagonal. */
    double phase() {
        return 2 * StrictMath.atan2(z, w);
    }

    Euler euler() {
        double halfSum = StrictMath.atan2(z, w);
        double halfDifference = StrictMath.atan2(-x, y);
        double tilt = 2 * StrictMath.atan2(Math.sqrt(x * x + y * y), Math.sqrt(w * w + z * z));
        return new Euler(halfSum - halfDifference, tilt, halfSum + halfDifference);
    }

    /** The same angle in (−π, π], and exactly a multiple of π/4 if it is one but for rounding. */
    static double reduced(double angle) {
        double reduced = Math.IEEEremainder(angle, 2 * Math.PI);
        double eighths = Math.rint(reduced / (Math.PI / 4));
        if (Math.abs(reduced - eighths * (Math.PI / 4)) >= ROUNDING) {
            return reduced;
        }
        return eighths == -4 ? Math.PI : eighths * (Math.PI / 4);
    }
}
