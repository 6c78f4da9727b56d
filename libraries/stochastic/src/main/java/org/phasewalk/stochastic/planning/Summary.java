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
final class Summary {
    private static final double WEAK_SIGNAL = 0.2;
    private static final double SECONDS_PER_PROVIDER_JOB = 2;
    private static final long SHOTS_PER_PROVIDER_JOB = 10_000_000;

    private Summary() {}

    static PlanSummary of(Problem problem, Schedule schedule) {
        long[] shots = new long[problem.circuits().all().size()];
        int circuits = 0;
        long executions = 0;
        long oracleCalls = 0;
        long mostShots = 0;
        for (List<PlannedCircuit> job : schedule.jobs()) {
            for (PlannedCircuit circuit : job) {
                shots[circuit.parametrised()] += circuit.shots();
                oracleCalls += circuit.shots() * circuit.purpose().oracleCalls();
                mostShots = Math.max(mostShots, circuit.shots());
                executions += schedule.granularity().executions(circuit.shots());
            }
            circuits += job.size();
        }
        long total = Arrays.stream(shots).sum();
        Calibration calibration = problem.calibration();
        ParametrisedCircuit experiment = problem.circuits().experiment();
        return new PlanSummary(
                problem.request().backend().toString(),
                calibration == null ? null : calibration.id(),
                circuits,
                Math.toIntExact(executions),
                total,
                oracleCalls,
                mostShots,
                experiment.qubits().size(),
                experiment.twoQubitGates(),
                experiment.depth(),
                seconds(problem, shots, total),
                problem.noise().signal(),
                problem.scheme().labels(),
                schedule.forecast().budgets(),
                warnings(problem, schedule));
    }

    private static @Nullable Double seconds(Problem problem, long[] shots, long total) {
        Calibration calibration = problem.calibration();
        if (calibration == null) {
            return null;
        }
        double overhead = problem.hardware()
                ? SECONDS_PER_PROVIDER_JOB * (double) Granularity.ceiling(total, SHOTS_PER_PROVIDER_JOB)
                : 0;
        return overhead
                + IntStream.range(0, shots.length)
                        .mapToDouble(position ->
                                QpuTime.seconds(problem.circuits().all().get(position), calibration, shots[position]))
                        .sum();
    }

    private static List<String> warnings(Problem problem, Schedule schedule) {
        Request request = problem.request();
        Set<String> warnings = new LinkedHashSet<>(request.warnings());
        Double signal = problem.noise().signal();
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
            warnings.addAll(problem.goals().requirements(position).warnings());
        }
        warnings.addAll(schedule.forecast().warnings());
        warnings.addAll(Scheme.of(request.mitigation()).warnings(problem.calibration() != null));
        return List.copyOf(warnings);
    }
}
