package org.phasewalk.simulator.kernel;

/** The inner loops in plain Java. {@code (subset - free) & free} is the next subset of the bits in {@code free}. */
final class ScalarKernels implements Kernels {
    @Override
    public void rotate(double[] state, int free, int fixed, int target, double[] matrices, int at) {
        int half = state.length / 2;
        double aRe = matrices[at];
        double aIm = matrices[at + 1];
        double bRe = matrices[at + 2];
        double bIm = matrices[at + 3];
        double cRe = matrices[at + 4];
        double cIm = matrices[at + 5];
        double dRe = matrices[at + 6];
        double dIm = matrices[at + 7];
        int subset = 0;
        do {
            int zero = fixed | subset;
            int one = zero | target;
            double xRe = state[zero];
            double xIm = state[half + zero];
            double yRe = state[one];
            double yIm = state[half + one];
            state[zero] = (aRe * xRe - aIm * xIm) + (bRe * yRe - bIm * yIm);
            state[half + zero] = (aRe * xIm + aIm * xRe) + (bRe * yIm + bIm * yRe);
            state[one] = (cRe * xRe - cIm * xIm) + (dRe * yRe - dIm * yIm);
            state[half + one] = (cRe * xIm + cIm * xRe) + (dRe * yIm + dIm * yRe);
            subset = (subset - free) & free;
        } while (subset != 0);
    }

    @Override
    public void rotateByLowBits(double[] state, int free, int fixed, int target, double[] matrices, int[] at) {
        for (int low = 0; low <= LOW_BITS; low++) {
            if ((low & target) == 0) {
                rotate(state, free, fixed | low, target, matrices, at[low]);
            }
        }
    }

    @Override
    public void exchange(double[] state, int free, int fixed, int target) {
        int half = state.length / 2;
        int subset = 0;
        do {
            int zero = fixed | subset;
            int one = zero | target;
            double re = state[zero];
            double im = state[half + zero];
            state[zero] = state[one];
            state[half + zero] = state[half + one];
            state[one] = re;
            state[half + one] = im;
            subset = (subset - free) & free;
        } while (subset != 0);
    }

    @Override
    public void scale(double[] state, int free, int fixed, double re, double im) {
        int half = state.length / 2;
        int subset = 0;
        do {
            int at = fixed | subset;
            double xRe = state[at];
            double xIm = state[half + at];
            state[at] = re * xRe - im * xIm;
            state[half + at] = re * xIm + im * xRe;
            subset = (subset - free) & free;
        } while (subset != 0);
    }

    @Override
    public void transfer(double[] state, int length, int first, int second, double[] matrix) {
        int digits = 3 * first | 3 * second;
        double[] old = new double[16];
        for (int base = 0; base < length; base = ((base | digits) + 1) & ~digits) {
            for (int column = 0; column < 16; column++) {
                old[column] = state[base + (column >> 2) * first + (column & 3) * second];
            }
            for (int row = 0; row < 16; row += 4) {
                double i = 0;
                double x = 0;
                double y = 0;
                double z = 0;
                for (int column = 0; column < 16; column++) {
                    int at = 16 * column + row;
                    i += matrix[at] * old[column];
                    x += matrix[at + 1] * old[column];
                    y += matrix[at + 2] * old[column];
                    z += matrix[at + 3] * old[column];
                }
                int to = base + (row >> 2) * first;
                state[to] = i;
                state[to + second] = x;
                state[to + 2 * second] = y;
                state[to + 3 * second] = z;
            }
        }
    }
}
