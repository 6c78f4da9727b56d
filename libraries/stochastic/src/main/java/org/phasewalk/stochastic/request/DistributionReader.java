package org.phasewalk.stochastic.request;

import java.util.List;
import java.util.Locale;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.process.Approximation;
import org.phasewalk.stochastic.process.FiniteDistribution;
import org.phasewalk.stochastic.process.GridDistribution;

/** Reads what a step draws: a list of {@code values} with their probabilities, or a named distribution on a {@code grid}. */
final class DistributionReader {
    private final RequestField process;
    private final ProcessReader.Context context;
    private final StepFields fields;

    DistributionReader(RequestField process, ProcessReader.Context context) {
        this.process = process;
        this.context = context;
        fields = new StepFields(process);
    }

    /** Whether the process names its {@code distribution}. It must then have none of the fields that this replaces. */
    boolean isNamed() {
        boolean named = process.get("distribution").present();
        for (String key : named ? List.of("values", "probabilities") : List.of("grid")) {
            if (process.get(key).present()) {
                throw process.get(key)
                        .refusal("give either 'values' and 'probabilities', or 'distribution' and 'grid'");
            }
        }
        return named;
    }

    /** A named distribution, cut so that so many draws in all stay within the process's tolerance. */
    FiniteDistribution named(RequestField field, double draws) {
        return onOneGrid(List.of(field), draws).get(0);
    }

    FiniteDistribution listed(RequestField probabilities) {
        double[][] values = fields.outcomes(process.get("values"));
        return new FiniteDistribution(
                values, context.probabilities().read(probabilities, values.length, "value"), Approximation.NONE);
    }

    /** Distributions over one list of values: rows of probabilities, or named distributions. */
    List<FiniteDistribution> onSharedValues(List<RequestField> entries, int steps) {
        boolean named = entries.get(0).node().isObject();
        RequestField misplaced = process.get(named ? "values" : "grid");
        if (misplaced.present()) {
            throw misplaced.refusal(
                    "give either 'values' and rows of probabilities, or named distributions and 'grid'");
        }
        return named
                ? onOneGrid(entries, (double) steps * entries.size())
                : entries.stream().map(this::listed).toList();
    }

    /** Where the tails are too long for the limit on outcomes, more of them is cut than the tolerance allows. */
    private List<FiniteDistribution> onOneGrid(List<RequestField> entries, double draws) {
        if (fields.dimensions() > 1) {
            throw entries.get(0).refusal("a named distribution has one dimension");
        }
        List<GridDistribution> grids = entries.stream().map(this::onGrid).toList();
        for (double lost = context.tolerance(process); ; lost *= 2) {
            double tail = lost / draws;
            GridDistribution.Window window = grids.stream()
                    .map(grid -> grid.window(tail))
                    .reduce(GridDistribution.Window::hull)
                    .orElseThrow();
            if (window.size() <= Limits.OUTCOMES.most()) {
                return grids.stream().map(grid -> grid.within(window)).toList();
            }
            if (2 * lost > ProcessReader.MAX_TOLERANCE) {
                throw process.get("grid")
                        .refusal(String.format(
                                Locale.ROOT,
                                "is too fine: even with its tails cut, the distribution has %,.0f values on it, and a step may have %,d",
                                window.size(),
                                Limits.OUTCOMES.most()));
            }
        }
    }

    private GridDistribution onGrid(RequestField field) {
        NamedDistribution named = NamedDistribution.read(field);
        RequestField grid = process.get("grid");
        double spacing = named.whole() && !grid.present() ? 1 : grid.positive();
        GridDistribution rounded = new GridDistribution(named.atMost(), named.above(), spacing);
        GridDistribution.Window likely = rounded.window(0.01);
        if (Math.max(Math.abs(likely.first()), Math.abs(likely.last())) > 1e11) {
            throw grid.refusal("is too fine for values that are so far from zero; put their common part in 'start'");
        }
        if (!named.whole() && likely.size() < 4) {
            context.warnings()
                    .add(
                            "%s: 99%% of %s rounds to %.0f values on this grid, and the answers are those of the rounded distribution"
                                    .formatted(grid.path(), field.path(), likely.size()));
        }
        return rounded;
    }
}
