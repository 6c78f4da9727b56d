package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.Estimand;
import org.phasewalk.stochastic.goals.internal.Evidence;
import org.phasewalk.stochastic.goals.internal.QuantityRequirements;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Tolerance;

/** Says where a quantity's intervals fall short of what was asked, and why. */
final class FindingWarnings {
    /**
     * An interval may be this much wider than asked without a warning, since a device's signal differs a little from the
     * planner's forecast.
     */
    private static final double ACCURACY_TOLERANCE = 1.05;

    /** Where no accuracy was asked, an unresolved point matters if its interval is this share of the largest value. */
    private static final double NOTICEABLE = 0.01;

    private final Request request;
    private final int position;
    private final List<String> warnings = new ArrayList<>();
    private boolean contradicted;

    FindingWarnings(Request request, int position) {
        this.request = request;
        this.position = position;
    }

    void add(String problem) {
        addWhole(Goals.field(position) + ": " + problem + ".");
    }

    void addWhole(String warning) {
        warnings.add(warning);
    }

    List<String> list() {
        return warnings;
    }

    void judgeNamed(List<Finding> findings) {
        request.tolerance(position).ifPresent(tolerance -> {
            double widest = findings.stream()
                    .mapToDouble(finding -> finding.interval().halfWidth())
                    .max()
                    .orElse(0);
            if (widest > ACCURACY_TOLERANCE * tolerance.halfWidth(1)) {
                add(shortOf(tolerance, widest));
            }
        });
    }

    void judge(QuantityRequirements requirements, List<Estimand> estimands, List<Finding> findings, Evidence evidence) {
        double[] values = findings.stream()
                .mapToDouble(finding -> finding.interval().value())
                .toArray();
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        Optional<Tolerance> tolerance = request.tolerance(position);
        double[] wanted = tolerance
                .map(asked -> requirements.halfWidths(asked, values))
                .orElseGet(() ->
                        Arrays.stream(values).map(value -> NOTICEABLE * largest).toArray());
        double[] reached = IntStream.range(0, values.length)
                .mapToDouble(point -> tolerance.filter(Tolerance::ofLevel).isPresent()
                        ? estimands.get(point).error(evidence)
                        : findings.get(point).interval().halfWidth())
                .toArray();
        int[] wide = IntStream.range(0, values.length)
                .filter(point -> reached[point] > ACCURACY_TOLERANCE * wanted[point])
                .toArray();
        List<String> problems = new ArrayList<>();
        if (tolerance.isPresent() && wide.length > 0) {
            problems.add(shortOf(
                    tolerance.get(),
                    Arrays.stream(wide)
                            .mapToDouble(point -> reached[point])
                            .max()
                            .orElseThrow()));
        }
        long unresolved = Arrays.stream(wide)
                .filter(point -> !findings.get(point).resolved())
                .count();
        if (unresolved > 0) {
            problems.add(unresolved(unresolved, values.length));
        }
        if (Arrays.stream(wide).anyMatch(point -> estimands.get(point).isLimitedByAJump(evidence))) {
            problems.add(
                    "much of the probability lies at or beside a jump of the function, where the counts cannot tell one side from the other");
        }
        if (!problems.isEmpty()) {
            add(String.join("; ", problems));
        }
        estimands.stream()
                .flatMap(estimand -> estimand.caveat(evidence).stream())
                .findFirst()
                .ifPresent(this::add);
        contradicted = findings.stream().anyMatch(FindingWarnings::contradictsItsPrior);
    }

    /** Kept apart from the list, because the allowance for a device's bias may explain it. */
    Optional<String> contradiction() {
        return contradicted
                ? Optional.of(
                        Goals.field(position)
                                + ": an interval lies outside what bounds on the process allow, so the counts are not those of this process, or the device's bias exceeds the interval.")
                : Optional.empty();
    }

    private static String shortOf(Tolerance tolerance, double reached) {
        return String.format(
                Locale.ROOT,
                "the stored counts give ±%.2g at worst, where the %s is %s",
                reached,
                tolerance.source() == Tolerance.Source.DEFAULT ? "default accuracy" : "accuracy asked for",
                tolerance);
    }

    private static String unresolved(long count, int points) {
        return (points == 1 ? "the counts add" : "at %d of its %d points the counts add".formatted(count, points))
                + " next to nothing to bounds on the process, so there is an interval but no estimate";
    }

    /** An interval that misses by less than its own width may simply be one of those that its confidence allows to. */
    private static boolean contradictsItsPrior(Finding finding) {
        Interval interval = finding.interval();
        return interval.low() - finding.prior().high() > 2 * interval.halfWidth()
                || finding.prior().low() - interval.high() > 2 * interval.halfWidth();
    }
}
