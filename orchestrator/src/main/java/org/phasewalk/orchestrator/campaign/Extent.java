package org.phasewalk.orchestrator.campaign;

/** How much work a plan holds. */
public record Extent(int jobs, int circuits, long executions, long shots) {
    public static final Extent NONE = new Extent(0, 0, 0, 0);

    public Extent plus(Extent more) {
        return new Extent(jobs + more.jobs, circuits + more.circuits, executions + more.executions, shots + more.shots);
    }
}
