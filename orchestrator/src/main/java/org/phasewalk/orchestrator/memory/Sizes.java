package org.phasewalk.orchestrator.memory;

import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Method;
import org.phasewalk.stochastic.request.Request;

/** Tells, before the work, what may take more than about 30 MB. */
public final class Sizes {
    private static final int LARGE_CIRCUITS = 20_000;
    /** On a device, a branch of a process takes up to about twelve gates. */
    private static final int LARGE_BRANCHES = 20_000;

    private static final int LARGE_QASM = 2 << 20;

    private Sizes() {}

    /** To plan it, or to answer it. */
    public static boolean isLarge(Request request) {
        return 2 * request.estimate().stream().mapToDouble(Sizes::frequencies).sum() > LARGE_CIRCUITS
                || request.process().chain().branches() * repeats(request) > LARGE_BRANCHES;
    }

    /** To hold its counts. */
    public static boolean isLarge(Campaign campaign) {
        return campaign.progress().circuits() > LARGE_CIRCUITS;
    }

    /** To read so many bytes of it. */
    public static boolean isLargeQasm(long length) {
        return length > LARGE_QASM;
    }

    /** Those that the user names. The ones that the planner chooses are few. */
    private static double frequencies(Quantity quantity) {
        if (quantity instanceof Quantity.CharacteristicFunction function) {
            return function.frequencies().size();
        }
        if (quantity instanceof Quantity.Delta delta && delta.paperSeries() != null) {
            return (2.0 * delta.paperSeries().order() + 1) * delta.strikes().size();
        }
        return 0;
    }

    /** Roughly how often the process occurs in the plan's gates. */
    private static double repeats(Request request) {
        if (request.method() instanceof Method.Canonical canonical) {
            return Math.pow(2, canonical.evaluationQubits() + 1.0);
        }
        if (request.method() instanceof Method.Iterative) {
            return request.effort() instanceof Effort.Accuracy accuracy ? 1 / accuracy.error() : 100;
        }
        return 1;
    }
}
