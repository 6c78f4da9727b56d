package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.QuantileEstimand;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Budget;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Method;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Tolerance;

/**
 * Plans a request whose accuracy may be out of reach. What the user did not ask for gives way, with a warning. A stated
 * accuracy is refused with the cause, and with one that has been planned in its place, so that asking for it succeeds.
 */
final class AccuracyNegotiator {
    private final Request request;
    private final Goals goals;
    private final Function<Request, Plan> planner;
    private final OfferSearch offers;

    /** @param planner plans the request under any tolerances, without regard to its budget */
    private AccuracyNegotiator(Request request, Goals goals, Function<Request, Plan> planner) {
        this.request = request;
        this.goals = goals;
        this.planner = planner;
        offers = new OfferSearch(request, goals, planner);
    }

    static Plan plan(Request request, Target target) {
        if (request.method().amplifies()) {
            Function<Request, Plan> planner = tried -> MethodPlanner.of(tried).plan(target);
            return new AccuracyNegotiator(request, new Goals(request), planner).plan();
        }
        SamplingContext context = SamplingContext.of(request, target);
        Function<Request, Plan> planner = tried -> new SamplingPlanner(tried, true)
                .plan(
                        tried.tolerances().equals(request.tolerances())
                                ? context
                                : context.withTolerances(tried.tolerances()));
        AccuracyNegotiator negotiator = new AccuracyNegotiator(request, context.goals(), planner);
        return negotiator.spendsWithoutLimit() ? negotiator.literally().orElseGet(negotiator::plan) : negotiator.plan();
    }

    /** Whether shots cost money and no budget caps them. The planner then measures nothing that was not asked for. */
    private boolean spendsWithoutLimit() {
        return request.backend().isPaid() && request.budget().equals(new Budget(null, null));
    }

    private Plan plan() {
        Plan plan;
        try {
            plan = planner.apply(request);
        } catch (OutOfReachException e) {
            return literally().or(() -> coarserDefault(e)).orElseThrow(() -> refusal(e));
        }
        double excess = Budgets.excess(request.budget(), plan.summary());
        return excess <= 1 ? plan : literally().orElseGet(() -> overBudget(plan.summary(), excess));
    }

    /**
     * Plans with the request's error taken as a plain probability by every quantile. The planner otherwise asks more of a
     * quantile where that would leave it anywhere. Empty if it would have asked no more.
     */
    private Optional<Plan> literally() {
        Map<Integer, Tolerance> tolerances = new HashMap<>(request.tolerances());
        List<String> warnings = new ArrayList<>();
        for (int position = 0; position < request.estimate().size(); position++) {
            if (asksMoreThanStated(position)) {
                Tolerance stated = tolerance(request, position);
                tolerances.put(position, new Tolerance(stated.error(), 0, Tolerance.Source.REQUEST, true));
                warnings.add(
                        ("accuracy: %s as a probability leaves %s loosely bounded, and more is out of reach or has no budget to"
                                        + " pay for it. Give that quantile an accuracy of its own.")
                                .formatted(stated, Goals.field(position)));
            }
        }
        if (warnings.isEmpty()) {
            return Optional.empty();
        }
        Plan plan = new AccuracyNegotiator(
                        request.withTolerances(tolerances), goals.withTolerances(tolerances), planner)
                .plan();
        return Optional.of(plan.withWarnings(warnings));
    }

    private boolean asksMoreThanStated(int position) {
        return !request.method().amplifies()
                && request.estimate().get(position) instanceof Quantity.Quantile
                && goals.requirements(position).estimands().stream()
                        .anyMatch(estimand ->
                                estimand instanceof QuantileEstimand quantile && quantile.asksMoreThanStated());
    }

    /** Amplitude estimation can be compiled again from its request alone, so it keeps to the accuracy that is stored. */
    private Optional<Plan> coarserDefault(OutOfReachException obstacle) {
        if (request.method().amplifies() || spendsWithoutLimit() || !isDefault(obstacle.position())) {
            return Optional.empty();
        }
        String warning =
                "accuracy: the default of %s is out of reach for %s, which is planned to %s instead. State an accuracy to choose another.";
        return offers.past(obstacle, OfferSearch.Style.THRIFTY)
                .filter(offer -> offers.changed(offer.request()).allMatch(this::isDefault))
                .map(offer -> offer.plan()
                        .withWarnings(offers.changed(offer.request())
                                .mapToObj(position -> warning.formatted(
                                        tolerance(request, position),
                                        Goals.field(position),
                                        tolerance(offer.request(), position)))
                                .toList()));
    }

    /**
     * Refuses, with the accuracy that the budget would buy. Only the error of sampling falls as the square root of the cost.
     * Over unlisted sums the cost of a proof is the planner's own doing, so there an accuracy gives way a little first.
     */
    private Plan overBudget(PlanSummary summary, double excess) {
        if (request.method().amplifies() || request.tolerances().isEmpty()) {
            throw Budgets.refusal(request.budget(), summary, "");
        }
        Optional<OfferSearch.Offer> close =
                goals.measurands().hasUnlistedSums() ? offers.slightlyCoarser() : Optional.empty();
        if (close.isPresent()) {
            String warning = "accuracy: the budget falls a little short of it, and is planned to reach %s instead.";
            return close.get().plan().withWarnings(List.of(warning.formatted(offers.describe(close.get()))));
        }
        String advice = offers.withinBudget(excess)
                .map(offer -> ", which would reach about " + offers.describe(offer))
                .orElse("");
        throw Budgets.refusal(request.budget(), summary, advice);
    }

    private InvalidRequestException refusal(OutOfReachException obstacle) {
        int position = obstacle.position();
        String cause = "cannot be promised for %s: %s.".formatted(Goals.field(position), obstacle.getMessage());
        if (request.tolerances().isEmpty()) {
            return new InvalidRequestException(
                    "accuracy",
                    "method %s runs to ±%s when it is given shots, and that %s Give an accuracy instead"
                            .formatted(request.method().label(), Effort.DEFAULT_ERROR, cause));
        }
        boolean own = tolerance(request, position).source() == Tolerance.Source.QUANTITY;
        String field = own ? Goals.field(position) + ".accuracy" : "accuracy";
        Optional<OfferSearch.Offer> offer = own ? Optional.empty() : offers.past(obstacle, OfferSearch.Style.SHARED);
        if (offer.isEmpty() && (own || request.estimate().size() > 1)) {
            offer = offers.past(obstacle, OfferSearch.Style.EACH);
        }
        return new InvalidRequestException(
                field,
                tolerance(request, position) + " " + cause + " " + advice(offer) + methodNote()
                        + percentageNote(field));
    }

    private String advice(Optional<OfferSearch.Offer> offer) {
        String shots = request.method().runsInRounds() ? "" : "give shots and take the interval that the counts allow";
        return offer.map(found -> "The best that the planner can reach is " + offers.describe(found) + ". Ask for that"
                        + (shots.isEmpty() ? "" : ", or " + shots))
                .orElse("No accuracy within reach would say more than bounds on the process do"
                        + (shots.isEmpty() ? "" : "; " + shots));
    }

    private String methodNote() {
        Method method = request.method();
        return method.amplifies()
                ? ". This limit of sampling is also that of amplitude estimation, which uses the same series"
                        + (method.runsInRounds() ? ", and shots do not lift it for method " + method.label() : "")
                : "";
    }

    /** A refusal replaces the plan that would have carried the reader's warning about a percentage. */
    private String percentageNote(String field) {
        return request.warnings().stream()
                .filter(warning ->
                        warning.replace("estimate.", Goals.field(0) + ".").startsWith(field))
                .map(warning -> ". Note that" + warning.substring(warning.indexOf(':') + 1, warning.length() - 1))
                .collect(Collectors.joining());
    }

    private boolean isDefault(int position) {
        return tolerance(request, position).source() == Tolerance.Source.DEFAULT;
    }

    private static Tolerance tolerance(Request of, int position) {
        return of.tolerance(position).orElseThrow();
    }
}
