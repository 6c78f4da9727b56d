package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.compiler.ScheduledSignal;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.internal.ProviderJobLimits;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.request.Request;

/** Says the most that amplitude estimation can cost on a target, and what the target's noise will do to it. */
record AmplitudeSummary(Request request, Target target) {
    private static final double ERASED = 0.2;
    private static final double FADED = 0.9;

    /** A gate sequence, and how often it applies the Grover operator. */
    record Rung(ParametrisedCircuit circuit, int power) {}

    boolean hardware() {
        return request.backend().kind().isHardware();
    }

    /** The most shots that one execution may take. */
    int limit() {
        Calibration calibration = target.calibration();
        return hardware() && calibration != null
                ? Math.min(target.shotsPerExecution(), calibration.device().maxShots())
                : target.shotsPerExecution();
    }

    /** The executions of circuits that have so many shots each. */
    ShotGranularity granularity(long shots) {
        return request.safeguards().twirls()
                ? ShotGranularity.forDividedShots(shots, AmplitudeJobs.twirls(request), limit(), hardware())
                : ShotGranularity.forShots(shots, limit(), hardware());
    }

    String effortField() {
        return request.effort().fixedShots().isPresent() ? "shots" : "accuracy";
    }

    /**
     * @param rungs the shallowest first
     * @param noiseFactor the shot noise, as a multiple of that of the sampling plan in {@code needs}
     */
    PlanSummary of(
            List<Rung> rungs, AmplitudeCost cost, AmplitudeRequirements needs, double noiseFactor, List<String> notes) {
        Calibration calibration = target.calibration();
        Rung deepest = rungs.get(rungs.size() - 1);
        Double signal = calibration == null ? null : ScheduledSignal.of(deepest.circuit(), calibration);
        List<String> warnings = new ArrayList<>(needs.sampling().warnings());
        if (signal != null && signal < (deepest.power() > 0 ? FADED : ERASED)) {
            warnings.add(fading(deepest, signal));
        }
        warnings.addAll(notes);
        warnings.addAll(CoverageWarnings.of(
                request, calibration != null, false, request.safeguards().twirls()));
        return new PlanSummary(
                request.backend().toString(),
                calibration == null ? null : calibration.id(),
                (int) cost.circuits(),
                (int) cost.executions(),
                (long) cost.shots(),
                (long) cost.oracleCalls(),
                cost.shotsPerCircuit(),
                deepest.circuit().qubits().size(),
                deepest.circuit().twoQubitGates(),
                deepest.circuit().depth(),
                seconds(rungs, cost),
                signal,
                List.of(),
                needs.budgets(noiseFactor),
                List.copyOf(warnings),
                null,
                PlanSummary.noiseOf(request),
                PlanSummary.suppressionOf(request.safeguards()),
                false,
                List.of(),
                1,
                List.of(),
                null);
    }

    private static String fading(Rung deepest, double signal) {
        return String.format(
                Locale.ROOT,
                "The deepest circuit applies the Grover operator %,d times, with %,d two-qubit gates at a depth of %,d, and its expected signal is %.2g of the ideal one: %s",
                deepest.power(),
                deepest.circuit().twoQubitGates(),
                deepest.circuit().depth(),
                signal,
                signal < ERASED
                        ? "the device's noise would erase the signal, and the estimates would be biased and far less precise than the error budget. Use method pauli, or fewer steps."
                        : "the device's noise will bias the estimates, and make the intervals wider than the error budget.");
    }

    /** A shot takes the time of the shallowest circuit, and for each further Grover step at most the slowest one's. */
    private @Nullable Double seconds(List<Rung> rungs, AmplitudeCost cost) {
        Calibration calibration = target.calibration();
        if (calibration == null) {
            return null;
        }
        QpuPrice price = target.price();
        double shot = price.secondsPerShot(rungs.get(0).circuit(), calibration);
        double step = rungs.stream()
                .skip(1)
                .mapToDouble(rung -> (price.secondsPerShot(rung.circuit(), calibration) - shot) / rung.power())
                .reduce(0, Math::max);
        double seconds = shot * cost.shots() + step * (cost.oracleCalls() - cost.shots()) / 2;
        if (!hardware()) {
            return seconds;
        }
        // Deeper circuits have more gates in proportion to their oracle calls.
        Rung deepest = rungs.get(rungs.size() - 1);
        double sizePerCall = ProviderJobLimits.sizeOfRow(deepest.circuit(), (int) (cost.shots() / cost.executions()))
                / (2.0 * deepest.power() + 1);
        double load = price.lowest()
                ? cost.shots() / ProviderJobLimits.MAX_SHOTS
                : ProviderJobCounter.loadOf(
                        cost.executions(),
                        cost.shots(),
                        cost.executions() * sizePerCall * cost.oracleCalls() / cost.shots(),
                        seconds);
        return seconds + price.secondsPerJob() * (cost.rounds() + Math.floor(load));
    }
}
