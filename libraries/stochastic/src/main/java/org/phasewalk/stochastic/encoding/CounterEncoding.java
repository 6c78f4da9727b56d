package org.phasewalk.stochastic.encoding;

import java.util.List;
import org.phasewalk.stochastic.process.Accumulated;
import org.phasewalk.stochastic.process.StateDependent;
import org.phasewalk.stochastic.process.Step;

/** Processes that follow a {@link CountedWalk}. With w reachable positions and k outcomes, a step has O(wk) gates. */
final class CounterEncoding {
    private CounterEncoding() {}

    /**
     * The phase is linear in the position, so the data qubit takes it from the counters' bits at the end, and all that comes
     * before is the same for every frequency. No counter needs the last outcome.
     */
    static void write(StateDependent process, ProcessCircuitBuilder builder) {
        List<Step> steps = process.chain().steps();
        CountedWalk walk = new CountedWalk(process, steps.size() - 1, builder);
        steps.subList(0, steps.size() - 1).forEach(walk::advance);
        IndexRegister last = walk.draw(steps.get(steps.size() - 1));
        builder.open();
        last.addToSum(builder, false);
        walk.addToSum();
    }

    /** After each step, the data qubit takes a phase that is looked up by the position. */
    static void write(Accumulated process, ProcessCircuitBuilder builder) {
        CountedWalk walk = new CountedWalk(process.walk(), process.steps(), builder);
        for (int index = 0; index < process.steps(); index++) {
            Step terms = process.chain().steps().get(index);
            walk.advance(process.walk().chain().steps().get(index));
            walk.addByState(state -> terms.after(new double[builder.dimensions()], state));
        }
    }
}
