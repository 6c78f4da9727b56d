package org.phasewalk.worker.ibmq.packing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Job;
import org.phasewalk.worker.ibmq.ledger.ExecutionSlot;

/**
 * Executions that measure one mean, in an order of which every beginning is a fair sample.
 *
 * @param probe null for a mitigation circuit, and {@link #UNKNOWN} where the job does not say what belongs together
 * @param each the load of one execution
 */
record ExecutionFamily(@Nullable Integer probe, List<Member> members, ExecutionLoad each) {
    static final int UNKNOWN = -1;

    /** One execution. */
    record Member(Job.Binding binding, int index) {}

    boolean mitigates() {
        return probe == null;
    }

    int size() {
        return members.size();
    }

    ExecutionLoad load() {
        return each.times(size());
    }

    ExecutionFamily first(int count) {
        return new ExecutionFamily(probe, members.subList(0, Math.min(count, size())), each);
    }

    /** The same executions, to be run again beyond the plan. */
    ExecutionFamily repeated() {
        return new ExecutionFamily(
                probe,
                members.stream()
                        .map(member -> new Member(member.binding(), ExecutionSlot.REPEAT))
                        .toList(),
                each);
    }
}
