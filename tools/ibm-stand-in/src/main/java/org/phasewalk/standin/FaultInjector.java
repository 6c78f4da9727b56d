package org.phasewalk.standin;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The faults and the actions that wait for their moment. */
final class FaultInjector {
    private final Map<Fault, Integer> waiting = new EnumMap<>(Fault.class);
    private final Map<Step, Runnable> actions = new ConcurrentHashMap<>();

    synchronized void inject(Fault fault, int times) {
        waiting.put(fault, times);
    }

    synchronized int left(Fault fault) {
        return waiting.getOrDefault(fault, 0);
    }

    /** Whether the fault happens now, which uses it up. */
    synchronized boolean trigger(Fault fault) {
        int left = left(fault);
        waiting.put(fault, Math.max(0, left - 1));
        return left > 0;
    }

    void once(Step step, Runnable action) {
        actions.put(step, action);
    }

    void reach(Step step) {
        Runnable action = actions.remove(step);
        if (action != null) {
            action.run();
        }
    }
}
