package org.phasewalk.stochastic.estimation;

import java.util.HashSet;
import java.util.List;
import java.util.stream.StreamSupport;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.planning.PlannedCircuit;
import org.phasewalk.stochastic.planning.Planner;
import org.phasewalk.stochastic.planning.Target;
import org.phasewalk.stochastic.request.Request;

/** Plans the rounds of a campaign that follow its first, by whichever method it uses. */
public final class Rounds {
    private Rounds() {}

    /** Whether a campaign with this plan may run more than the plan's own jobs. */
    public static boolean mayFollow(Request request, PlanSummary planned) {
        return request.method().runsInRounds() || planned.rounds() != null;
    }

    /**
     * The jobs of a campaign's next round, or none if it is done. A pure function of its arguments.
     *
     * @param planned the summary of the campaign's {@link Plan}
     * @param target the calibration that the plan was made for, with the plan's shots per execution
     * @param firstCircuitId the id after that of the campaign's last circuit
     * @param measurements those of all the rounds so far, in circuit order
     */
    public static List<List<PlannedCircuit>> next(
            Request request,
            PlanSummary planned,
            Target target,
            int firstCircuitId,
            Iterable<Measurement> measurements) {
        if (planned.rounds() == null) {
            return Planner.nextRound(request, target.shotsPerExecution(), firstCircuitId, measurements);
        }
        // More shots would not reduce the device's bias, so rounds go by shot noise alone.
        return Planner.refine(
                request,
                planned,
                target,
                firstCircuitId,
                paid(measurements),
                MeasuredMeans.of(request, measurements, new HashSet<>()).stream()
                        .map(SeriesMeans::withoutDeviceErrors)
                        .toList());
    }

    /** The tiles of an execution share its shots, which count once. */
    private static Iterable<Measurement> paid(Iterable<Measurement> measurements) {
        return () -> StreamSupport.stream(measurements.spliterator(), false)
                .filter(measurement -> measurement.conditions() == null
                        || measurement.conditions().tile() == 0)
                .iterator();
    }
}
