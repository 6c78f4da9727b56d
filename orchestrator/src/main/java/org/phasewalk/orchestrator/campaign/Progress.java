package org.phasewalk.orchestrator.campaign;

import jakarta.persistence.Embeddable;

/** Work planned and work stored. A circuit counts as done with its job. */
@Embeddable
public record Progress(
        int circuits, int circuitsDone, long executions, long executionsDone, long shots, long shotsDone) {
    static final Progress NONE = new Progress(0, 0, 0, 0, 0, 0);

    Progress planned(Extent more) {
        return new Progress(
                circuits + more.circuits(),
                circuitsDone,
                executions + more.executions(),
                executionsDone,
                shots + more.shots(),
                shotsDone);
    }

    Progress done(Extent more) {
        return new Progress(
                circuits,
                circuitsDone + more.circuits(),
                executions,
                executionsDone + more.executions(),
                shots,
                shotsDone + more.shots());
    }
}
