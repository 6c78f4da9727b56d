package org.phasewalk.stochastic.planning;

import java.util.List;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Request;

/** Plans {@code method: pauli}, which samples the data qubit's X and Y in a single round. */
final class SamplingPlanner implements MethodPlanner {
    private final Request request;

    SamplingPlanner(Request request) {
        this.request = request;
    }

    @Override
    public Plan plan(Target target) {
        SamplingContext context = SamplingContext.of(request, target);
        SamplingSchedule schedule = request.effort().accept(new Effort.Visitor<SamplingSchedule>() {
            @Override
            public SamplingSchedule shots(Effort.Shots effort) {
                return FixedShotsScheduler.schedule(context, effort.perCircuit());
            }

            @Override
            public SamplingSchedule accuracy(Effort.Accuracy effort) {
                return new AccuracyScheduler(context, effort.error()).schedule();
            }
        });
        PlanSummary summary = SamplingSummary.of(context, schedule);
        return new Plan(
                context.circuits().all(),
                schedule.jobs(),
                schedule.granularity().shotsPerExecution(),
                summary);
    }

    @Override
    public List<ParametrisedCircuit> compile(Calibration calibration) {
        return SamplingCircuits.of(Encoder.pauli(request.process()), Scheme.of(request.mitigation()), calibration)
                .all();
    }

    @Override
    public List<List<PlannedCircuit>> nextRound(
            int shotsPerExecution, int firstId, Iterable<? extends Counted> counted) {
        return List.of();
    }
}
