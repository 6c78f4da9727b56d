package org.phasewalk.simulator.wiring;

/** Complex 2×2 matrices, each stored as eight doubles: row by row, the real part before the imaginary. */
public final class GateMatrices {
    public static final int LENGTH = 8;

    private static final double ROOT_HALF = Math.sqrt(0.5);

    static final double[] H = {ROOT_HALF, 0, ROOT_HALF, 0, ROOT_HALF, 0, -ROOT_HALF, 0};
    static final double[] X = {0, 0, 1, 0, 1, 0, 0, 0};
    static final double[] SX = {0.5, 0.5, 0.5, -0.5, 0.5, -0.5, 0.5, 0.5};
    static final double[] SX_INVERSE = {0.5, -0.5, 0.5, 0.5, 0.5, 0.5, 0.5, -0.5};

    private GateMatrices() {}

    public static double[] phase(double cos, double sin) {
        return new double[] {1, 0, 0, 0, 0, 0, cos, sin};
    }

    static double[] aboutX(double angle) {
        double cos = Math.cos(angle / 2);
        double sin = Math.sin(angle / 2);
        return new double[] {cos, 0, 0, -sin, 0, -sin, cos, 0};
    }

    public static double[] flip() {
        return X.clone();
    }

    public static double[] product(double[] left, double[] right) {
        double[] product = right.clone();
        multiply(left, 0, product, 0);
        return product;
    }

    /** Multiplies the matrix at {@code rightAt}, in place, from the left by the one at {@code leftAt}. */
    static void multiply(double[] left, int leftAt, double[] right, int rightAt) {
        for (int column = rightAt; column < rightAt + 4; column += 2) {
            double topRe = right[column];
            double topIm = right[column + 1];
            double bottomRe = right[column + 4];
            double bottomIm = right[column + 5];
            for (int row = 0; row < LENGTH; row += 4) {
                int at = leftAt + row;
                right[column + row] =
                        left[at] * topRe - left[at + 1] * topIm + left[at + 2] * bottomRe - left[at + 3] * bottomIm;
                right[column + row + 1] =
                        left[at] * topIm + left[at + 1] * topRe + left[at + 2] * bottomIm + left[at + 3] * bottomRe;
            }
        }
    }

    /** Writes RY(angle), followed by X if {@code flipped}, into zeroed storage. */
    static void writeRy(double angle, boolean flipped, double[] into, int at) {
        double cos = Math.cos(angle / 2);
        double sin = Math.sin(angle / 2);
        int top = flipped ? at + 4 : at;
        int bottom = flipped ? at : at + 4;
        into[top] = cos;
        into[top + 2] = -sin;
        into[bottom] = sin;
        into[bottom + 2] = cos;
    }
}
