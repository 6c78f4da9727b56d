package org.phasewalk.orchestrator.job;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.circuit.Compilations;

/**
 * How much of a campaign is out at once. An ordinary job takes one place, and one with a large message or a large
 * report takes several, so that what other campaigns wait behind is about the same for all.
 */
@Singleton
class Window {
    private static final int EXECUTIONS_A_PLACE = 4096;
    private static final int QASM_BYTES_A_PLACE = 2 << 20;

    private final Jobs jobs;
    private final Compilations compilations;
    private final int simulatorPlaces;
    private final int hardwarePlaces;

    Window(
            Jobs jobs,
            Compilations compilations,
            @ConfigProperty(name = "phasewalk.window.simulator") int simulatorPlaces,
            @ConfigProperty(name = "phasewalk.window.hardware") int hardwarePlaces) {
        this.jobs = jobs;
        this.compilations = compilations;
        this.simulatorPlaces = simulatorPlaces;
        this.hardwarePlaces = hardwarePlaces;
    }

    /** The pending jobs that there is room for, in order. A job wider than the window goes alone. */
    List<StoredJob> next(Campaign campaign) {
        int size = campaign.isOnHardware() ? hardwarePlaces : simulatorPlaces;
        List<Integer> out = jobs.executionsOfSent(campaign.id());
        List<StoredJob> pending = jobs.pending(campaign.id(), size - out.size());
        if (pending.isEmpty()) {
            return pending;
        }
        long qasm = compilations.length(campaign.id());
        long taken =
                out.stream().mapToLong(executions -> places(executions, qasm)).sum();
        List<StoredJob> next = new ArrayList<>();
        for (StoredJob job : pending) {
            long places = places(job.executions(), qasm);
            if (taken > 0 && taken + places > size) {
                break;
            }
            taken += places;
            next.add(job);
        }
        return next;
    }

    private static long places(int executions, long qasm) {
        return 1 + Math.max(0, Math.max((executions - 1) / EXECUTIONS_A_PLACE, (qasm - 1) / QASM_BYTES_A_PLACE));
    }
}
