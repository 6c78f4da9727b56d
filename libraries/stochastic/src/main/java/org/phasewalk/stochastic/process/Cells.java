package org.phasewalk.stochastic.process;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.phasewalk.stochastic.input.Decimals;

/**
 * Numbers the points of a chain's lattice in lexicographic order, so that a step adds a whole number to the sum's cell.
 * Cell 0 is where the lowest value of every step leads.
 */
public final class Cells {
    private final double[] spacings;
    private final double[] corner;
    private final long[] lengths;
    private final long[] strides;

    private Cells(int dimensions) {
        spacings = new double[dimensions];
        corner = new double[dimensions];
        lengths = new long[dimensions];
        strides = new long[dimensions];
    }

    /** Empty where an axis has no lattice, or the cells are too many to number. */
    public static Optional<Cells> of(Chain chain) {
        Cells cells = new Cells(chain.dimensions());
        long count = 1;
        for (int axis = chain.dimensions() - 1; axis >= 0; axis--) {
            OptionalDouble spacing = Spacing.of(chain, axis);
            if (spacing.isEmpty()) {
                return Optional.empty();
            }
            long span = 0;
            for (Step step : chain.steps()) {
                span += Math.round(-2 * step.lowest(axis) / spacing.getAsDouble());
            }
            if ((double) count * (span + 1) > 0x1p62) {
                return Optional.empty();
            }
            cells.spacings[axis] = spacing.getAsDouble();
            cells.corner[axis] = -span / 2.0;
            cells.lengths[axis] = span + 1;
            cells.strides[axis] = count;
            count *= span + 1;
        }
        return Optional.of(cells);
    }

    public long count() {
        return strides[0] * lengths[0];
    }

    public double spacing(int axis) {
        return spacings[axis];
    }

    /** What each of a step's outcomes adds to the cell. */
    public long[] moves(Step step) {
        long[] moves = new long[step.outcomes()];
        for (int axis = 0; axis < spacings.length; axis++) {
            double lowest = step.lowest(axis);
            for (int outcome = 0; outcome < moves.length; outcome++) {
                moves[outcome] += strides[axis] * Math.round((step.increment(outcome, axis) - lowest) / spacings[axis]);
            }
        }
        return moves;
    }

    /** How many spacings a cell, or a move, lies above cell 0 along an axis. */
    public long position(long cell, int axis) {
        return cell / strides[axis] % lengths[axis];
    }

    /** The sum, less its origin, in a cell that is reached after the last step. */
    public double[] offset(long cell) {
        double[] offset = new double[spacings.length];
        Arrays.setAll(offset, axis -> Decimals.tidy((corner[axis] + position(cell, axis)) * spacings[axis], 0));
        return offset;
    }
}
