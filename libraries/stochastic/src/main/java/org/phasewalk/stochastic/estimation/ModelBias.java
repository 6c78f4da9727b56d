package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.planning.ErrorBudget;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.planning.internal.DeviceModel;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Tolerance;

/** The bias that a noise model gives each quantity of a plan: the same analysis of noisy and of noiseless means. */
final class ModelBias {
    /** With less signal than this, a plan's circuits are not worth simulating. */
    private static final double MIN_SIGNAL = 0.01;

    /**
     * One quantity's bias, as the root mean square over the model's devices of its worst point.
     *
     * @param allowed the accuracy asked for at that point or, for given shots, the widest interval that they can give
     */
    record OfQuantity(double bias, double allowed, boolean rough) {
        boolean matters() {
            return bias > allowed;
        }
    }

    /** One device's means, and the same means with the values that they would have without noise. */
    private record Pair(List<SeriesMeans> noisy, List<SeriesMeans> noiseless) {
        /** The largest error of a real or an imaginary part, among the frequencies that pass a test. */
        double largestError(Predicate<PairedMean> counted) {
            double largest = 0;
            for (int series = 0; series < noisy.size(); series++) {
                List<PairedMean> means = noisy.get(series).means();
                for (int index = 0; index < means.size(); index++) {
                    PairedMean mean = means.get(index);
                    PairedMean truth = noiseless.get(series).means().get(index);
                    if (counted.test(mean)) {
                        largest = Math.max(
                                largest, Math.max(Math.abs(mean.x() - truth.x()), Math.abs(mean.y() - truth.y())));
                    }
                }
            }
            return Math.min(1, largest);
        }
    }

    private final Request request;
    private final PlanSummary summary;
    private final Goals goals;
    private final List<Pair> devices = new ArrayList<>();
    private boolean whole;

    ModelBias(Request request, Plan plan, Calibration calibration, DeviceModel model) {
        this.request = request;
        summary = plan.summary();
        goals = new Goals(request);
        if (signal() >= MIN_SIGNAL) {
            simulate(new Rehearsal(request, plan, calibration, model));
        }
    }

    private void simulate(Rehearsal rehearsal) {
        if (rehearsal.isEmpty()) {
            return;
        }
        whole = rehearsal.isWhole();
        List<SeriesMeans> noiseless = rehearsal.noiseless();
        for (int draw = 0; draw < rehearsal.draws(); draw++) {
            List<SeriesMeans> noisy = rehearsal.noisy(draw);
            // Where the correction is singular, the model leaves no means to compare.
            if (!noisy.isEmpty()) {
                devices.add(new Pair(noisy, Rehearsal.withValuesOf(noisy, noiseless)));
            }
        }
    }

    private double signal() {
        return Objects.requireNonNullElse(summary.expectedSignal(), 1.0);
    }

    boolean isSimulated() {
        return !devices.isEmpty();
    }

    OfQuantity of(int position) {
        Quantity quantity = request.estimate().get(position);
        Optional<Tolerance> tolerance = request.tolerance(position);
        if (quantity instanceof Quantity.CharacteristicFunction) {
            return new OfQuantity(errorOfPhi(PairedMean::named), allowed(position, 1), !isSimulated());
        }
        // An error of e in φ moves about e/2 of the probability, and so a mean by e times half its range.
        if (quantity instanceof Quantity.Quantile
                && tolerance.map(Tolerance::ofLevel).orElse(true)) {
            return new OfQuantity(errorOfPhi(mean -> true) / 2, allowed(position, 1), true);
        }
        if (!isSimulated() || !whole) {
            Interval widest = findings(position, List.of()).stream()
                    .map(Finding::interval)
                    .max(Comparator.comparingDouble(Interval::halfWidth))
                    .orElse(new Interval(0, 0, 0));
            return new OfQuantity(
                    errorOfPhi(mean -> true) * widest.halfWidth(), allowed(position, widest.value()), true);
        }
        return byAnalysis(position);
    }

    /** Without a simulation, every shot in which an error occurs is taken to be wrong. */
    private double errorOfPhi(Predicate<PairedMean> counted) {
        return isSimulated()
                ? rootMeanSquare(devices.stream().mapToDouble(device -> device.largestError(counted)))
                : 1 - signal();
    }

    private OfQuantity byAnalysis(int position) {
        List<Double> biases = new ArrayList<>();
        double worst = -1;
        double valueThere = 0;
        for (Pair device : devices) {
            List<Finding> noisy = findings(position, device.noisy());
            List<Finding> noiseless = findings(position, device.noiseless());
            double largest = 0;
            for (int point = 0; point < noisy.size(); point++) {
                double value = noiseless.get(point).interval().value();
                double bias = Math.abs(noisy.get(point).interval().value() - value);
                largest = Math.max(largest, bias);
                if (bias > worst) {
                    worst = bias;
                    valueThere = value;
                }
            }
            biases.add(largest);
        }
        return new OfQuantity(
                rootMeanSquare(biases.stream().mapToDouble(Double::doubleValue)), allowed(position, valueThere), false);
    }

    private List<Finding> findings(int position, List<SeriesMeans> series) {
        double z = Interval.deviationsFor(request.effort().confidence());
        return new QuantityEstimator(request, position, goals, series, new NamedProbeIndex(series, z)).findings();
    }

    private double allowed(int position, double value) {
        String type = request.estimate().get(position).type();
        return request.tolerance(position)
                .map(tolerance -> tolerance.halfWidth(value))
                .orElseGet(() -> summary.errorBudget().stream()
                        .filter(budget -> budget.type().equals(type))
                        .mapToDouble(ErrorBudget::halfWidth)
                        .max()
                        .orElse(Double.POSITIVE_INFINITY));
    }

    private static double rootMeanSquare(DoubleStream values) {
        return Math.sqrt(values.map(value -> value * value).average().orElse(0));
    }
}
