package org.phasewalk.stochastic.request;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.process.Accumulated;
import org.phasewalk.stochastic.process.Approximation;
import org.phasewalk.stochastic.process.Compound;
import org.phasewalk.stochastic.process.FiniteDistribution;
import org.phasewalk.stochastic.process.Independent;
import org.phasewalk.stochastic.process.Mixture;
import org.phasewalk.stochastic.process.StateDependent;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Underlying;

/** Reads a request's {@code process}. */
final class ProcessReader {
    /** The most probability that truncation or a grid may misplace, whatever the limits force. */
    static final double MAX_TOLERANCE = 0.01;

    private static final double MIN_TOLERANCE = 1e-15;

    /** The default tolerances. A device errs by far more than its own, and every gate that is saved counts there. */
    private static final double IDEAL_TOLERANCE = 1e-9;

    private static final double DEVICE_TOLERANCE = 1e-4;

    /** The values of {@code process.type}. */
    enum Type {
        INDEPENDENT,
        MARKOV,
        CORRELATED_WALK,
        STATE_DEPENDENT,
        GBM,
        HIDDEN_MARKOV,
        MIXTURE,
        CREDIT_PORTFOLIO,
        COMPOUND,
        CIRCUIT
    }

    /** Whether the request's quantities are about the process's sum, and about its final state. */
    record Asked(boolean sum, boolean finalState) {}

    /** What the readers of one request's processes share. */
    record Context(Asked asked, Backend backend, ProbabilityReader probabilities, List<String> warnings) {
        Context(Asked asked, Backend backend, List<String> warnings) {
            this(asked, backend, new ProbabilityReader(warnings), warnings);
        }

        /** The probability that truncation or a grid is meant to misplace at most. */
        double tolerance(RequestField process) {
            RequestField field = process.get("tolerance");
            if (field.present() && !(field.number() >= MIN_TOLERANCE && field.number() <= MAX_TOLERANCE)) {
                throw field.mustBe("a probability from 1e-15 to 0.01");
            }
            return field.optional(RequestField::number)
                    .orElse(backend.kind().isNoisy() ? DEVICE_TOLERANCE : IDEAL_TOLERANCE);
        }
    }

    private final RequestField process;
    private final Context context;
    private final StepFields fields;
    private final DistributionReader distributions;

    ProcessReader(RequestField process, Context context) {
        this.process = process;
        this.context = context;
        fields = new StepFields(process);
        distributions = new DistributionReader(process, context);
    }

    StochasticProcess read() {
        StochasticProcess read = switch (process.type(Type.class)) {
            case INDEPENDENT -> independent();
            case MARKOV -> new ChainReader(process, context).markov();
            case CORRELATED_WALK -> new ChainReader(process, context).correlatedWalk();
            case STATE_DEPENDENT -> stateDependent();
            case GBM -> GbmReader.read(process);
            case HIDDEN_MARKOV -> new ChainReader(process, context).hiddenMarkov();
            case MIXTURE -> mixture();
            case CREDIT_PORTFOLIO -> PortfolioReader.read(process, context);
            case COMPOUND -> compound();
            case CIRCUIT -> CircuitReader.read(process, context.warnings());
        };
        double misplaced = read.chain().approximation().probability();
        if (!(read instanceof Mixture) && misplaced > 1.001 * context.tolerance(process)) {
            context.warnings()
                    .add(String.format(
                            Locale.ROOT,
                            "%s: within the limits on size, a probability of up to %.1e is cut off or misplaced, which is more than the tolerance. The intervals allow for it",
                            process.path(),
                            misplaced));
        }
        return read;
    }

    private Independent independent() {
        process.allowing(
                "type", "steps", "values", "probabilities", "start", "dimensions", "distribution", "grid", "tolerance");
        if (distributions.isNamed()) {
            return namedSteps();
        }
        RequestField given = process.get("probabilities");
        RequestField values = process.get("values");
        boolean perStep = given.depth() > 1;
        int steps = fields.steps(perStep ? given : values, perStep || fields.valuesDiffer());
        List<double[][]> outcomes = fields.valuesOfSteps(steps);
        if (!perStep) {
            fields.requireEqualCounts(outcomes);
            return Independent.of(
                    fields.start(),
                    outcomes,
                    Collections.nCopies(steps, context.probabilities().read(given, outcomes.get(0).length, "value")));
        }
        List<RequestField> rows = StepFields.oneEachStep(given, steps);
        return Independent.of(
                fields.start(),
                outcomes,
                IntStream.range(0, steps)
                        .mapToObj(step ->
                                context.probabilities().read(rows.get(step), outcomes.get(step).length, "value"))
                        .toList());
    }

    private Independent namedSteps() {
        RequestField field = process.get("distribution");
        boolean perStep = field.node().isArray();
        int steps = fields.steps(field, perStep);
        List<FiniteDistribution> distinct = new ArrayList<>();
        long branches = 0;
        for (RequestField entry : perStep ? StepFields.oneEachStep(field, steps) : List.of(field)) {
            distinct.add(distributions.named(entry, steps));
            branches += distinct.get(distinct.size() - 1).size();
            Limits.BRANCHES.checkSoFar(field.path(), (double) branches);
        }
        List<FiniteDistribution> all = perStep ? distinct : Collections.nCopies(steps, distinct.get(0));
        return Independent.of(
                        fields.start(),
                        all.stream().map(FiniteDistribution::values).toList(),
                        all.stream().map(FiniteDistribution::probabilities).toList())
                .truncated(Approximation.ofSum(
                        distinct.stream().map(FiniteDistribution::approximation).toList(), perStep ? 1 : steps));
    }

    private StochasticProcess stateDependent() {
        process.allowing("type", "steps", "values", "probabilities", "start", "dimensions", "accumulate");
        int steps = process.get("steps").count(Limits.STEPS);
        double[][] values = fields.outcomes(process.get("values"));
        double[] start = fields.start();
        ProbabilityFormulas formulas = new ProbabilityFormulas(
                process.get("probabilities"), values.length, start.length, context.probabilities());
        if (process.get("accumulate").present()) {
            return Accumulated.of(
                    start, steps, values, formulas, new TermFormulas(process.get("accumulate"), start.length));
        }
        if (formulas.useTheSum()) {
            return StateDependent.of(start, steps, values, formulas);
        }
        Limits.BRANCHES.check(process.get("steps").path(), (double) steps * values.length);
        return Independent.of(
                start,
                Collections.nCopies(steps, values),
                IntStream.rangeClosed(1, steps)
                        .mapToObj(step -> formulas.probabilities(step, start))
                        .toList());
    }

    /** Half the tolerance is for the count's tail, and half for the claims'. */
    private Compound compound() {
        process.allowing(
                "type", "count", "values", "probabilities", "distribution", "grid", "tolerance", "start", "dimensions");
        RequestField count = process.get("count");
        boolean listed = count.node().isArray();
        IntToDoubleFunction above =
                listed ? tails(count) : NamedDistribution.readCount(count).above()::applyAsDouble;
        double tail = listed ? 0 : context.tolerance(process) / 2;
        FiniteDistribution claims = distributions.isNamed()
                ? distributions.named(
                        process.get("distribution"), 2.0 * Compound.most(above, tail, Limits.STEPS.most()))
                : distributions.listed(process.get("probabilities"));
        return Compound.of(fields.start(), above, tail, claims);
    }

    /** From the probability of each count, the chance of one above each number. */
    private IntToDoubleFunction tails(RequestField count) {
        double[] chances = context.probabilities().read(count, count.list().size(), "count");
        double[] above = new double[chances.length];
        for (int number = chances.length - 2; number >= 0; number--) {
            above[number] = above[number + 1] + chances[number + 1];
        }
        // Dividing by the same sum keeps a count of probability zero impossible, whatever the rounding.
        return number -> number < above.length ? above[number] / (above[0] + chances[0]) : 0;
    }

    private Mixture mixture() {
        process.allowing("type", "weights", "components");
        RequestField field = process.get("components");
        Limits.COMPONENTS.check(field.path(), field.list().size());
        double[] weights = context.probabilities()
                .read(process.get("weights"), field.list().size(), "component");
        List<StochasticProcess> components = new ArrayList<>();
        long size = 0;
        for (RequestField entry : field.list()) {
            StochasticProcess component = component(entry);
            components.add(component);
            size += component.size();
            Limits.BRANCHES.checkSoFar(field.path(), (double) size);
            if (component.dimensions() != components.get(0).dimensions()) {
                throw entry.refusal("has %d dimensions but needs %d, as the first component has"
                        .formatted(component.dimensions(), components.get(0).dimensions()));
            }
        }
        if (components.stream()
                        .flatMap(component -> Underlying.of(component).stream())
                        .map(Underlying::sum)
                        .distinct()
                        .count()
                > 1) {
            throw field.refusal(
                    "cannot mix a gbm whose sum is a log price with one whose sum is a price, or one that has a barrier with one that has none");
        }
        return Mixture.of(weights, components);
    }

    /** A process does not know where in a request it stands, so its own refusals are given the component's path. */
    private StochasticProcess component(RequestField entry) {
        try {
            return new ProcessReader(
                            entry,
                            new Context(
                                    new Asked(true, false),
                                    context.backend(),
                                    context.probabilities(),
                                    context.warnings()))
                    .read();
        } catch (InvalidRequestException e) {
            throw e.field().startsWith(entry.path())
                    ? e
                    : new InvalidRequestException(entry.path() + e.field().substring("process".length()), e.reason());
        }
    }
}
