package org.phasewalk.stochastic.means;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
    /** The expected values are 95% quantiles of folded normal distributions, from tables of the normal one. */
    @ParameterizedTest
    @CsvSource({"0, 1.960", "0.5, 2.181", "1, 2.646", "3, 4.645", "1000, 1001.645"})
    void anOffsetErrorIsHeldAsOftenAsACentredOne(double offset, double expected) {
        assertThat(Interval.halfWidthFor(0.1 * offset, 0.1, 1.959964)).isCloseTo(0.1 * expected, within(2e-4));
    }
}
