package org.phasewalk.circuit.compiler;

/** A direction on a qubit's Bloch sphere, standing for the observable xX + yY + zZ. The zero vector is the identity. */
record BlochAxis(double x, double y, double z) {
    static final BlochAxis NONE = new BlochAxis(0, 0, 0);
    static final BlochAxis X = new BlochAxis(1, 0, 0);
    static final BlochAxis Z = new BlochAxis(0, 0, 1);

    /** The axis that is as close to each of the three as to the others. */
    static final BlochAxis DIAGONAL = new BlochAxis(1 / Math.sqrt(3), 1 / Math.sqrt(3), 1 / Math.sqrt(3));

    private static final double ROUNDING = 1e-6;

    BlochAxis aboutZ(double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        return new BlochAxis(x * cos - y * sin, x * sin + y * cos, z);
    }

    /** The observable that SX turns into this one. */
    BlochAxis beforeSx() {
        return new BlochAxis(x, z, -y);
    }

    boolean isNone() {
        return dot(this) < ROUNDING;
    }

    boolean commutesWith(BlochAxis other) {
        return cross(other).isNone();
    }

    /** Whether this observable commutes or anticommutes with another, so that their product is again an axis. */
    boolean commutesOrAnticommutesWith(BlochAxis other) {
        return commutesWith(other) || Math.abs(dot(other)) < ROUNDING;
    }

    /** The product, up to a phase, of two observables that commute or anticommute. */
    BlochAxis times(BlochAxis other) {
        return isNone() ? other : commutesWith(other) ? NONE : cross(other);
    }

    private double dot(BlochAxis other) {
        return x * other.x + y * other.y + z * other.z;
    }

    private BlochAxis cross(BlochAxis other) {
        return new BlochAxis(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }
}
