package org.phasewalk.orchestrator.memory;

import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Method;
import org.phasewalk.stochastic.request.Request;

/** Tells in advance which work is large, meaning that it may take more than about 30 MB of heap. */
public final class HeapEstimates {
    private static final int LARGE_CIRCUITS = 20_000;
    /** On a device, a branch of a process takes up to about twelve gates. */
    private static final int LARGE_BRANCHES = 20_000;

    private static final int LARGE_QASM = 2 << 20;

    private HeapEstimates() {}

    /** Whether planning or analysing this request is large work. */
    public static boolean isLarge(Request request) {
        return 2
                                * request.estimate().stream()
                                        .mapToDouble(HeapEstimates::frequencies)
                                        .sum()
                        > LARGE_CIRCUITS
                || request.process().chain().branches() * repeats(request) > LARGE_BRANCHES;
    }

    /** Whether holding this campaign's counts is large work. */
    public static boolean isLarge(CampaignEntity campaign) {
        return campaign.progress().circuits() > LARGE_CIRCUITS;
    }

    /** Whether parsing or compiling this many bytes of OpenQASM is large work. */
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
