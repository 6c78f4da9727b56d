package org.phasewalk.stochastic.process;

import java.util.function.LongPredicate;

/** The search for the whole number at which a condition starts to hold. */
final class Bisection {
    private Bisection() {}

    /**
     * The least number above {@code floor} at which a condition holds that also holds at every greater one, or {@code ceiling}
     * if it holds at none below that. Neither end is tested.
     */
    static long first(long floor, long ceiling, LongPredicate holds) {
        long fails = floor;
        long found = ceiling;
        while (found - fails > 1) {
            long middle = (fails + found) >> 1;
            if (holds.test(middle)) {
                found = middle;
            } else {
                fails = middle;
            }
        }
        return found;
    }
}
