package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.request.Request;

/**
 * What each of a campaign's devices says by itself.
 *
 * @param answers by the device's name, for each that has counts
 * @param warnings one for each quantity on which two devices differ by more than their shots explain
 */
public record DeviceComparison(Map<String, Findings> answers, List<String> warnings) {
    /** The chance, over all points and pairs of devices, that shot noise alone raises a quantity's warning. */
    private static final double FALSE_ALARM = 0.01;

    /** Two devices' estimates of one point. */
    private record Difference(String first, String second, Estimate one, Estimate other) {
        double size() {
            return Math.abs(one.value() - other.value());
        }

        /** The size, in half-widths that the shots and the series would give it. */
        double relative() {
            return size() == 0 ? 0 : size() / Math.hypot(sampled(one), sampled(other));
        }

        private static double sampled(Estimate estimate) {
            return Math.max(
                    0, (estimate.high() - estimate.low()) / 2 - Objects.requireNonNullElse(estimate.bias(), 0.0));
        }

        boolean overlaps() {
            return one.low() <= other.high() && other.low() <= one.high();
        }
    }

    /** Analyses the counts of each device apart. Like {@link Estimator#analyse}, it is a pure function. */
    public static DeviceComparison of(Request request, Iterable<Measurement> measurements) {
        Set<String> devices = new TreeSet<>();
        measurements.forEach(measurement -> devices.add(deviceOf(measurement)));
        Map<String, Findings> answers = new LinkedHashMap<>();
        for (String device : devices) {
            try {
                answers.put(
                        device,
                        Estimator.analyse(
                                request,
                                () -> StreamSupport.stream(measurements.spliterator(), false)
                                        .filter(measurement ->
                                                deviceOf(measurement).equals(device))
                                        .iterator()));
            } catch (InvalidRequestException tooFewCounts) {
                answers.put(
                        device, new Findings(List.of(), List.of(String.valueOf(tooFewCounts.getMessage())), List.of()));
            }
        }
        double z = Interval.deviationsFor(request.effort().confidence());
        return new DeviceComparison(
                answers,
                IntStream.range(0, request.estimate().size())
                        .boxed()
                        .flatMap(position -> warning(position, differences(answers, position), z).stream())
                        .toList());
    }

    private static String deviceOf(Measurement measurement) {
        Conditions conditions = measurement.conditions();
        return conditions == null ? "" : conditions.device();
    }

    private static List<Difference> differences(Map<String, Findings> answers, int position) {
        Map<String, List<Estimate>> estimates = new LinkedHashMap<>();
        answers.forEach((device, findings) -> {
            if (position < findings.quantities().size()) {
                estimates.put(device, estimates(findings.quantities().get(position)));
            }
        });
        List<Difference> differences = new ArrayList<>();
        estimates.forEach((first, ones) -> estimates.forEach((second, others) -> {
            for (int point = 0; first.compareTo(second) < 0 && point < ones.size(); point++) {
                if (ones.get(point).resolved() && others.get(point).resolved()) {
                    differences.add(new Difference(first, second, ones.get(point), others.get(point)));
                }
            }
        }));
        return differences;
    }

    private static List<Estimate> estimates(QuantityResult result) {
        return result.points().stream()
                .flatMap(point -> point instanceof Point.AtFrequency complex
                        ? Stream.of(complex.re(), complex.im())
                        : Stream.of(((Point.Real) point).estimate()))
                .toList();
    }

    private static Optional<String> warning(int position, List<Difference> differences, double z) {
        double threshold = Interval.deviationsFor(1 - FALSE_ALARM / Math.max(1, differences.size())) / z;
        List<Difference> real = differences.stream()
                .filter(difference -> difference.relative() > threshold)
                .toList();
        return real.stream()
                .max(Comparator.comparingDouble(Difference::size))
                .map(worst -> String.format(
                        Locale.ROOT,
                        "%s: %s and %s disagree by as much as %.2g, which their shots do not explain. %s",
                        Goals.field(position),
                        worst.first(),
                        worst.second(),
                        worst.size(),
                        real.stream().allMatch(Difference::overlaps)
                                ? "Their allowances for bias cover the difference."
                                : "At least one of their intervals misses, so compare the devices' own answers."));
    }
}
