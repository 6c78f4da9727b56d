package org.phasewalk.stochastic.process;

import java.util.List;

/**
 * A chain whose circuits also record where it ends. The number of the last state, from 0, is one more coordinate after
 * those of the sum.
 *
 * @param tracked the chain with that coordinate
 * @param states the names of the states that the last step chooses among
 */
public record FinalStateTracking(StochasticProcess tracked, List<String> states) implements StochasticProcess {
    public FinalStateTracking {
        states = List.copyOf(states);
    }

    @Override
    public Chain chain() {
        return tracked.chain();
    }

    @Override
    public int steps() {
        return tracked.steps();
    }

    @Override
    public int sumDimensions() {
        return dimensions() - 1;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.finalStateTracking(this);
    }
}
