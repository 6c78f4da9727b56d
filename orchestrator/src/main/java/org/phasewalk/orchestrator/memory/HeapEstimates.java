package org.phasewalk.orchestrator.memory;

import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.stochastic.planning.internal.RequestSize;
import org.phasewalk.stochastic.request.Request;

/** Tells in advance which work is large, meaning that it may take more than about 30 MB of heap. */
public final class HeapEstimates {
    /** The largest state, and the longest circuit, that the orchestrator simulates itself. */
    public static final int MAX_STATE_BYTES = 2 << 20;

    public static final int MAX_SIMULATED_OPERATIONS = 30_000;

    private static final int LARGE_CIRCUITS = 20_000;
    /** On a device, a branch of a process takes up to about twelve gates. */
    private static final int LARGE_BRANCHES = 20_000;

    private static final int LARGE_QASM = 2 << 20;

    private HeapEstimates() {}

    /** Whether planning or analysing this request is large work. */
    public static boolean isLarge(Request request) {
        return RequestSize.namedCircuits(request) > LARGE_CIRCUITS
                || RequestSize.branchesInGates(request) > LARGE_BRANCHES;
    }

    /** Whether holding this campaign's counts is large work. */
    public static boolean isLarge(CampaignEntity campaign) {
        return (long) campaign.progress().circuits() * campaign.tiles() > LARGE_CIRCUITS;
    }

    /** Whether parsing or compiling this many bytes of OpenQASM is large work. */
    public static boolean isLargeQasm(long length) {
        return length > LARGE_QASM;
    }
}
