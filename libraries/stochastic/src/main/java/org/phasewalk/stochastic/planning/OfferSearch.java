package org.phasewalk.stochastic.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.EvenSample;
import org.phasewalk.stochastic.goals.internal.Evidence;
import org.phasewalk.stochastic.inference.internal.MeasuredEvidence;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Tolerance;

/** Looks for coarser accuracies under which a request plans, keeps to its budget, and still says something. */
final class OfferSearch {
    private static final int ATTEMPTS = 8;

    /** An offer is this much coarser than the best that is estimated to be reachable. */
    private static final double MARGIN = 1.1;

    /** A thrifty offer aims at a tenth of the limit on shots. */
    private static final double THRIFTY_MARGIN = Math.sqrt(10);

    /** An accuracy means something if it is below this share of what is known with no shots. */
    private static final double MEANINGFUL = 0.5;

    private static final int POINTS_JUDGED = 16;

    /** Which accuracies an obstacle changes, and how far. */
    enum Style {
        /** The request's, for every quantity that has none of its own. */
        SHARED,
        /** That of each quantity that is in the way. */
        EACH,
        /** The same, but further than it must, for a default that nobody asked to be the best. */
        THRIFTY
    }

    /** A request with coarser accuracies, and its plan. */
    record Offer(Request request, Plan plan) {}

    private final Request request;
    private final Goals goals;
    private final Function<Request, Plan> planner;
    private final Map<Integer, Double> priorErrors = new HashMap<>();

    /** @param planner plans the request under any tolerances, without regard to its budget */
    OfferSearch(Request request, Goals goals, Function<Request, Plan> planner) {
        this.request = request;
        this.goals = goals;
        this.planner = planner;
    }

    Optional<Offer> past(OutOfReachException obstacle, Style style) {
        return coarser(request, obstacle, style).flatMap(next -> attempt(next, style, ATTEMPTS));
    }

    /** What the budget buys of a plan that costs so many times as much. */
    Optional<Offer> withinBudget(double excess) {
        return allCoarser(request, Math.sqrt(excess)).flatMap(next -> attempt(next, Style.SHARED, ATTEMPTS));
    }

    /** Every accuracy coarser by up to a fifth, if that is enough. The cost does not fall evenly, so each step is tried. */
    Optional<Offer> slightlyCoarser() {
        return Stream.of(1.02, 1.08, 1.14, 1.2)
                .flatMap(factor ->
                        scaled(request, position -> true, factor)
                                .flatMap(next -> attempt(next, Style.SHARED, 1))
                                .stream())
                .findFirst();
    }

    private Optional<Offer> attempt(Request tried, Style style, int left) {
        Optional<Request> next;
        try {
            Plan plan = planner.apply(tried);
            double excess = Budgets.excess(tried.budget(), plan.summary());
            if (excess <= 1) {
                return Optional.of(new Offer(tried, plan));
            }
            next = allCoarser(tried, Math.sqrt(excess));
        } catch (OutOfReachException e) {
            next = coarser(tried, e, style);
        } catch (InvalidRequestException e) {
            // Amplitude estimation's circuits may still be too large, and they shrink with the accuracy.
            next = tried.method().amplifies() && e.field().equals("accuracy") ? allCoarser(tried, 4) : Optional.empty();
        }
        return next.filter(any -> left > 1).flatMap(coarser -> attempt(coarser, style, left - 1));
    }

    private Optional<Request> coarser(Request from, OutOfReachException obstacle, Style style) {
        double factor = obstacle.factor() * (style == Style.THRIFTY ? THRIFTY_MARGIN : MARGIN);
        boolean all = style == Style.SHARED && source(obstacle.position()) != Tolerance.Source.QUANTITY;
        return scaled(
                from,
                position -> all ? source(position) != Tolerance.Source.QUANTITY : position == obstacle.position(),
                factor);
    }

    private Optional<Request> allCoarser(Request from, double factor) {
        return scaled(from, position -> true, MARGIN * factor);
    }

    /** Empty if an accuracy would become too coarse to mean anything. */
    private Optional<Request> scaled(Request from, IntPredicate chosen, double factor) {
        Map<Integer, Tolerance> tolerances = new HashMap<>(from.tolerances());
        tolerances.replaceAll((position, tolerance) -> chosen.test(position)
                ? new Tolerance(
                        roundedUp(factor * tolerance.error()),
                        roundedUp(factor * tolerance.relative()),
                        tolerance.source(),
                        tolerance.ofLevel())
                : tolerance);
        boolean meaningful = tolerances.entrySet().stream()
                .filter(entry -> chosen.test(entry.getKey()))
                .allMatch(entry -> isMeaningful(entry.getKey(), entry.getValue()));
        return meaningful ? Optional.of(from.withTolerances(tolerances)) : Optional.empty();
    }

    private static double roundedUp(double value) {
        return BigDecimal.valueOf(Math.min(1e300, value))
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
    }

    private boolean isMeaningful(int position, Tolerance tolerance) {
        double prior = priorErrors.computeIfAbsent(position, key -> {
            Evidence bounds = MeasuredEvidence.prior();
            return EvenSample.of(goals.requirements(position).estimands(), POINTS_JUDGED).stream()
                    .mapToDouble(estimand -> estimand.error(bounds))
                    .max()
                    .orElse(1);
        });
        return tolerance.relative() < MEANINGFUL && tolerance.error() < MEANINGFUL * prior;
    }

    /** One accuracy if it can be the request's, and otherwise each that has changed, with its quantity. */
    String describe(Offer found) {
        Request offer = found.request();
        List<Integer> changed = changed(offer).boxed().toList();
        boolean shared = IntStream.range(0, request.estimate().size())
                .allMatch(position -> changed.contains(position) == (source(position) != Tolerance.Source.QUANTITY));
        if (shared
                && changed.stream()
                                .map(position -> tolerance(offer, position).toString())
                                .distinct()
                                .count()
                        == 1) {
            return tolerance(offer, changed.get(0)).toString();
        }
        return changed.stream()
                .map(position -> "%s in %s"
                        .formatted(
                                tolerance(offer, position),
                                tolerance(offer, position).ofLevel()
                                        ? "accuracy"
                                        : Goals.field(position) + ".accuracy"))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    /** The positions of the quantities whose accuracy an offer changes. */
    IntStream changed(Request offer) {
        return IntStream.range(0, request.estimate().size())
                .filter(position -> !offer.tolerance(position).equals(request.tolerance(position)));
    }

    private Tolerance.Source source(int position) {
        return tolerance(request, position).source();
    }

    private static Tolerance tolerance(Request of, int position) {
        return of.tolerance(position).orElseThrow();
    }
}
