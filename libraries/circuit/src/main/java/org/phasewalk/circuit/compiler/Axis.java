package org.phasewalk.circuit.compiler;

/** A direction on a qubit's Bloch sphere, standing for the observable xX + yY + zZ. The zero vector is the identity. */
record Axis(double x, double y, double z) {
    static final Axis NONE = new Axis(0, 0, 0);
    static final Axis X = new Axis(1, 0, 0);
    static final Axis Z = new Axis(0, 0, 1);

    private static final double ROUNDING = 1e-6;

    Axis aboutZ(double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        return new Axis(x * cos - y * sin, x * sin + y * cos, z);
    }

    /** The observable that SX turns into this one. */
    Axis beforeSx() {
        return new Axis(x, z, -y);
    }

    boolean isNone() {
        return dot(this) < ROUNDING;
    }

    boolean commutesWith(Axis other) {
        return cross(other).isNone();
    }

    /** Whether it commutes or anticommutes with another, so that their product is again an axis. */
    boolean isSquareTo(Axis other) {
        return commutesWith(other) || Math.abs(dot(other)) < ROUNDING;
    }

    /** The product of two observables that are square to each other, up to a phase. */
    Axis times(Axis other) {
        return isNone() ? other : commutesWith(other) ? NONE : cross(other);
    }

    private double dot(Axis other) {
        return x * other.x + y * other.y + z * other.z;
    }

    private Axis cross(Axis other) {
        return new Axis(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }
}
