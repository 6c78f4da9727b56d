package org.phasewalk.stochastic.planning;

import java.util.List;
import org.phasewalk.stochastic.goals.internal.Evidence;
import org.phasewalk.stochastic.inference.internal.MeasuredEvidence;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Request;

/**
 * Plans the later rounds of a campaign that samples in rounds. Each measures the points that are still short of their
 * accuracy, by what the counts so far say of their values.
 */
final class SamplingRefiner {
    private static final int ATTEMPTS = 5;

    /** A round that cannot reach the accuracy is worth running only if it narrows the intervals by about this share. */
    private static final double MIN_PROGRESS = 0.15;

    private SamplingRefiner() {}

    /** As {@link Planner#refine}. */
    static List<List<PlannedCircuit>> next(
            Request request,
            PlanSummary planned,
            Target target,
            int firstId,
            Iterable<? extends Counted> counts,
            List<SeriesMeans> measured) {
        RoundsForecast rounds = planned.rounds();
        long left = planned.shots();
        int number = 0;
        for (Counted circuit : counts) {
            left -= circuit.counts().shots();
            number = Math.max(number, circuit.purpose().round() + 1);
        }
        // Counts from which no mean could be recovered mean that the device has erased the signal, and more would too.
        if (rounds == null
                || number >= rounds.most()
                || left <= 0
                || measured.stream().allMatch(series -> series.means().isEmpty())) {
            return List.of();
        }
        SamplingContext context = SamplingContext.of(planned.settle(request), target);
        Evidence evidence = new MeasuredEvidence(measured, context.z(), 0);
        RoundAims rule = new RoundAims(context);
        List<DemandScheduler.Aim> aims = rounds.quantities().stream()
                .flatMap(position -> rule.unmet(position, evidence).stream())
                .toList();
        return within(
                left,
                aims,
                new DemandScheduler(
                        context,
                        new SamplingRound(number, firstId, measured),
                        evidence,
                        SeriesGroup.Sharing.IF_MEASURED_ANYWAY),
                evidence);
    }

    /** The round that reaches the aims or, if the shots that are left cannot, the one that comes closest. */
    private static List<List<PlannedCircuit>> within(
            long left, List<DemandScheduler.Aim> wanted, DemandScheduler scheduler, Evidence evidence) {
        List<DemandScheduler.Aim> aims = wanted;
        for (int attempt = 0; attempt < ATTEMPTS && !aims.isEmpty(); attempt++) {
            double factor;
            try {
                SamplingJobs jobs =
                        scheduler.schedule(aims, List.of()).schedule().jobs();
                if (jobs.shots() <= left) {
                    return jobs;
                }
                factor = Math.sqrt((double) jobs.shots() / (double) left);
            } catch (OutOfReachException e) {
                factor = e.factor();
            } catch (InvalidRequestException e) {
                // The round would pass a limit of the campaign. What has been measured still gives a result.
                return List.of();
            }
            double coarser = (1.03 + 0.1 * attempt) * factor;
            aims = aims.stream()
                    .map(aim -> aim.times(coarser))
                    .filter(aim -> aim.halfWidth()
                            < (1 - MIN_PROGRESS) * aim.estimand().error(evidence))
                    .toList();
        }
        return List.of();
    }
}
