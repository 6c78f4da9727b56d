package org.phasewalk.stochastic.encoding;

import java.util.List;
import java.util.function.IntPredicate;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.Step;

/** Steps that are all drawn under the control of one register, which holds a hidden state or a common factor. */
final class LatentStateEncoding {
    private LatentStateEncoding() {}

    /** @param drawsState says which layers of the chain draw the state anew; the others leave it as it is */
    static void write(Chain chain, IntPredicate drawsState, ProcessCircuitBuilder builder) {
        List<Integer> controls = List.of();
        long[] patterns = {0};
        for (int layer = 0; layer < chain.steps().size(); layer++) {
            Step step = chain.steps().get(layer);
            boolean moves = drawsState.test(layer);
            IndexRegister register = IndexRegister.draw(builder, step, controls, patterns);
            builder.open();
            register.addToSum(builder, moves);
            if (moves) {
                long[] drawn = new long[step.nextStates()];
                step.forEach((state, outcome, probability, next) -> drawn[next] = outcome);
                controls = register.qubits();
                patterns = drawn;
            }
        }
    }
}
