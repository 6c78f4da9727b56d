package org.phasewalk.orchestrator.campaign;

/** An amount of work, planned or done. */
public record WorkAmount(int jobs, int circuits, long executions, long shots) {
    public static final WorkAmount NONE = new WorkAmount(0, 0, 0, 0);

    public WorkAmount plus(WorkAmount more) {
        return new WorkAmount(
                jobs + more.jobs, circuits + more.circuits, executions + more.executions, shots + more.shots);
    }
}
