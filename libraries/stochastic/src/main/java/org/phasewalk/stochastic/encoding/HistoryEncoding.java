package org.phasewalk.stochastic.encoding;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.Step;

/** Steps that are drawn under the control of the last few index registers, or of none where they are independent. */
final class HistoryEncoding {
    private HistoryEncoding() {}

    static void write(Chain chain, int order, ProcessCircuitBuilder builder) {
        builder.open();
        Deque<IndexRegister> newestFirst = new ArrayDeque<>();
        List<Integer> controls = List.of();
        long[] patterns = {0};
        for (int index = 0; index < chain.steps().size(); index++) {
            Step step = chain.steps().get(index);
            IndexRegister register = IndexRegister.draw(builder, step, controls, patterns);
            register.addToSum(builder, order > 0 && index < chain.steps().size() - 1);
            newestFirst.addFirst(register);
            if (newestFirst.size() > order) {
                newestFirst.removeLast();
            }
            controls =
                    newestFirst.stream().flatMap(kept -> kept.qubits().stream()).toList();
            long remembered = (1L << controls.size()) - 1;
            long[] before = patterns;
            long[] after = new long[step.nextStates()];
            step.forEach((state, outcome, probability, next) ->
                    after[next] = (before[state] << register.qubits().size() | outcome) & remembered);
            patterns = after;
        }
    }
}
