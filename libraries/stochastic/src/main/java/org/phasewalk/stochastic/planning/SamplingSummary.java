package org.phasewalk.stochastic.planning;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.QpuTime;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.request.Request;

/** Adds up what a schedule costs, and says what its user should know before paying. */
final class SamplingSummary {
    private static final double WEAK_SIGNAL = 0.2;
    private static final double SECONDS_PER_PROVIDER_JOB = 2;
    private static final long SHOTS_PER_PROVIDER_JOB = 10_000_000;

    private SamplingSummary() {}

    static PlanSummary of(SamplingContext context, SamplingSchedule schedule) {
        long[] shots = new long[context.circuits().all().size()];
        int circuits = 0;
        long executions = 0;
        long oracleCalls = 0;
        long maxShots = 0;
        for (List<PlannedCircuit> job : schedule.jobs()) {
            for (PlannedCircuit circuit : job) {
                shots[circuit.parametrised()] += circuit.shots();
                oracleCalls += circuit.shots() * circuit.purpose().oracleCalls();
                maxShots = Math.max(maxShots, circuit.shots());
                executions += schedule.granularity().executions(circuit.shots());
            }
            circuits += job.size();
        }
        long total = Arrays.stream(shots).sum();
        Calibration calibration = context.calibration();
        ParametrisedCircuit experiment = context.circuits().experiment();
        return new PlanSummary(
                context.request().backend().toString(),
                calibration == null ? null : calibration.id(),
                circuits,
                Math.toIntExact(executions),
                total,
                oracleCalls,
                maxShots,
                experiment.qubits().size(),
                experiment.twoQubitGates(),
                experiment.depth(),
                seconds(context, shots, total),
                context.noise().signal(),
                context.scheme().labels(),
                schedule.forecast().budgets(),
                warnings(context, schedule));
    }

    private static @Nullable Double seconds(SamplingContext context, long[] shots, long total) {
        Calibration calibration = context.calibration();
        if (calibration == null) {
            return null;
        }
        double overhead = context.hardware()
                ? SECONDS_PER_PROVIDER_JOB * (double) ShotGranularity.ceiling(total, SHOTS_PER_PROVIDER_JOB)
                : 0;
        return overhead
                + IntStream.range(0, shots.length)
                        .mapToDouble(position ->
                                QpuTime.seconds(context.circuits().all().get(position), calibration, shots[position]))
                        .sum();
    }

    private static List<String> warnings(SamplingContext context, SamplingSchedule schedule) {
        Request request = context.request();
        Set<String> warnings = new LinkedHashSet<>(request.warnings());
        Double signal = context.noise().signal();
        if (signal != null && signal < WEAK_SIGNAL) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The expected signal is %.2g of the ideal one, too weak to be worth the shots: the device's noise will dominate. Use fewer steps or a better device.",
                    signal));
        }
        request.effort()
                .fixedShots()
                .ifPresent(asked -> warnings.addAll(schedule.granularity().roundingWarnings(asked)));
        for (int position = 0; position < request.estimate().size(); position++) {
            warnings.addAll(context.goals().requirements(position).warnings());
        }
        warnings.addAll(schedule.forecast().warnings());
        warnings.addAll(Scheme.of(request.mitigation()).warnings(context.calibration() != null));
        return List.copyOf(warnings);
    }
}
