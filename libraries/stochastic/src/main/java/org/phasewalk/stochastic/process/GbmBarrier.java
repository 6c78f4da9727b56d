package org.phasewalk.stochastic.process;

import java.util.stream.IntStream;

/**
 * A {@link Gbm} whose price is compared with a level after each step. The sum is the last price where the option is
 * alive at the end, and zero where it is not.
 *
 * @param walk counts the steps that go up; after any step, its state's number is that count
 */
public record GbmBarrier(Gbm asset, Kind kind, double level, StateDependent walk, Chain chain)
        implements StochasticProcess {
    /** A price that is this close to the level, in logarithms, touches it. */
    private static final double ROUNDING = 1e-12;

    public enum Kind {
        UP_AND_OUT,
        UP_AND_IN,
        DOWN_AND_OUT,
        DOWN_AND_IN;

        public boolean isUp() {
            return this == UP_AND_OUT || this == UP_AND_IN;
        }

        /** Whether touching the level brings the option to life, and does not end it. */
        public boolean knocksIn() {
            return this == UP_AND_IN || this == DOWN_AND_IN;
        }
    }

    public static GbmBarrier of(Gbm asset, Kind kind, double level) {
        Chain chain = Chain.unroll(new double[1], asset.steps(), new BarrierLaw(asset, kind, level));
        return new GbmBarrier(
                asset,
                kind,
                level,
                asset.ups().unroll((step, sums) -> {}),
                chain.with(TailRule.MOMENTS, Approximation.NONE));
    }

    /** Whether the price is at or beyond the level after so many steps, of which so many went up. */
    public boolean touches(int taken, int ups) {
        return touches(asset, kind, level, taken, ups);
    }

    private static boolean touches(Gbm asset, Kind kind, double level, int taken, long ups) {
        return (kind.isUp() ? 1 : -1) * (asset.logPrice(taken, (double) ups) - Math.log(level)) >= -ROUNDING;
    }

    /** The price at the end, if so many steps went up. */
    public double lastPrice(int ups) {
        return asset.price(asset.steps(), ups);
    }

    /**
     * A state is twice the steps that went up, plus one if the level has been touched. Only the last step adds to the sum:
     * its outcome is zero where the option is void, and otherwise one more than the steps that went up.
     */
    private record BarrierLaw(Gbm asset, Kind kind, double level) implements Chain.Law {
        private boolean isLast(int step) {
            return step == asset.steps() - 1;
        }

        @Override
        public double[][] values(int step) {
            return isLast(step)
                    ? IntStream.rangeClosed(-1, asset.steps())
                            .mapToObj(ups -> new double[] {ups < 0 ? 0 : asset.price(asset.steps(), ups)})
                            .toArray(double[][]::new)
                    : new double[2][1];
        }

        @Override
        public double[] probabilities(int step, long state) {
            if (!isLast(step)) {
                return new double[] {0.5, 0.5};
            }
            double[] row = new double[asset.steps() + 2];
            for (int up = 0; up <= 1; up++) {
                long end = moved(step, state, up);
                row[(end % 2 == 1) == kind.knocksIn() ? (int) (end / 2 + 1) : 0] += 0.5;
            }
            return row;
        }

        @Override
        public long next(int step, long state, int outcome) {
            return isLast(step) ? 0 : moved(step, state, outcome);
        }

        private long moved(int step, long state, int up) {
            long ups = state / 2 + up;
            return 2 * ups + (state % 2 == 1 || touches(asset, kind, level, step + 1, ups) ? 1 : 0);
        }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.gbmBarrier(this);
    }
}
