package org.phasewalk.standin;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Holds the injected faults, and the actions that tests attach to a {@link StandInCallStep}, until a call triggers them. */
final class FaultInjector {
    private final Map<Fault, Integer> waiting = new EnumMap<>(Fault.class);
    private final Map<StandInCallStep, Runnable> actions = new ConcurrentHashMap<>();

    synchronized void inject(Fault fault, int times) {
        waiting.put(fault, times);
    }

    synchronized int left(Fault fault) {
        return waiting.getOrDefault(fault, 0);
    }

    /** Whether the fault is due now. If it is, one of its injected occurrences is used up. */
    synchronized boolean trigger(Fault fault) {
        int left = left(fault);
        waiting.put(fault, Math.max(0, left - 1));
        return left > 0;
    }

    void once(StandInCallStep step, Runnable action) {
        actions.put(step, action);
    }

    void reach(StandInCallStep step) {
        Runnable action = actions.remove(step);
        if (action != null) {
            action.run();
        }
    }
}
