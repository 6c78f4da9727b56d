package org.phasewalk.stochastic.planning;

import java.util.List;

/**
 * How a campaign of {@code method: pauli} will go if it samples in rounds, each planned from the counts so far. It ends as
 * soon as it reaches its accuracy, and never takes more than its plan's {@code shots}.
 *
 * @param quantities the positions in {@code estimate} of the quantities that later rounds may refine
 * @param most the greatest number of rounds
 * @param firstShots the shots of the first round
 * @param expectedShots the shots of all the rounds, as guessed from bounds on the process
 */
public record RoundsForecast(List<Integer> quantities, int most, long firstShots, long expectedShots) {
    public RoundsForecast {
        quantities = List.copyOf(quantities);
    }
}
