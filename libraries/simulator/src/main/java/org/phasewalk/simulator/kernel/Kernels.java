package org.phasewalk.simulator.kernel;

/**
 * The inner loops of every engine. All implementations do the same arithmetic in the same order, so that they give the
 * same numbers.
 *
 * <p>A complex state keeps its real parts in the first half of its array and its imaginary parts in the second. A loop
 * visits each index {@code fixed | subset}, for every subset of the bits in {@code free}.
 */
public interface Kernels {
    Kernels SCALAR = new ScalarKernels();

    /** The bits of an index that number the lanes of the widest vectors. */
    int LOW_BITS = 7;

    /** The vector loops where the JVM has the module jdk.incubator.vector, and otherwise the scalar ones. */
    static Kernels fastest() {
        return KernelSelector.kernels();
    }

    /** Multiplies each visited entry and its partner, which has the bit {@code target} set, by a 2×2 matrix. */
    void rotate(double[] state, int free, int fixed, int target, double[] matrices, int at);

    /**
     * As {@link #rotate}, where the matrix may differ with the {@link #LOW_BITS} of the index, and the target may be one of them.
     * Every value of those bits is visited, so neither {@code free} nor {@code fixed} has any.
     *
     * @param at for each value of the low bits, where its matrix begins
     */
    void rotateByLowBits(double[] state, int free, int fixed, int target, double[] matrices, int[] at);

    /** Exchanges each visited entry with its partner, which has the bit {@code target} set. */
    void exchange(double[] state, int free, int fixed, int target);

    /** Multiplies each visited entry by a complex number. */
    void scale(double[] state, int free, int fixed, double re, double im);

    /**
     * Applies a 16×16 matrix, stored column by column, to two base-4 digits of a real state's index. The matrix's index
     * is four times the digit of stride {@code first}, plus the digit of stride {@code second}.
     */
    void transfer(double[] state, int length, int first, int second, double[] matrix);
}
