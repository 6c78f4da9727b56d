package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.NoiseModel;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Safeguards;
import org.phasewalk.stochastic.request.Suppression;

/**
 * Plans a request whose default safeguards may cost more than its budget or a limit allows. They give way, with a
 * warning, before its accuracy does, and as few of them as need to.
 */
final class SafeguardNegotiator {
    /** A plan, or why there is none. */
    private record Attempt(@Nullable Plan plan, @Nullable InvalidRequestException refusal) {}

    private final Request request;
    private final Target target;
    private final Consumer<Plan> limits;

    /** @param limits refuses a plan that could not be run */
    SafeguardNegotiator(Request request, Target target, Consumer<Plan> limits) {
        this.request = request;
        this.target = target;
        this.limits = limits;
    }

    Plan plan() {
        Attempt asked = attempt(request.safeguards());
        if (asked.plan() != null && concessions(asked.plan()).isEmpty()) {
            return asked.plan();
        }
        List<Safeguards> fallbacks = fallbacks(asked);
        // If the cheapest plan fails, so would all the others, and its refusal says what the request needs at least.
        Attempt cheapest = fallbacks.isEmpty() ? asked : attempt(fallbacks.get(fallbacks.size() - 1));
        Plan baseline = cheapest.plan();
        if (asked.plan() != null && (baseline == null || concedesNoMore(asked.plan(), baseline))) {
            return asked.plan();
        }
        if (baseline == null) {
            throw Objects.requireNonNull(cheapest.refusal());
        }
        for (Safeguards fewer : fallbacks.subList(0, fallbacks.size() - 1)) {
            Plan plan = attempt(fewer).plan();
            if (plan != null && concedesNoMore(plan, baseline)) {
                return plan.withWarnings(warnings(fewer, asked));
            }
        }
        return baseline.withWarnings(warnings(fallbacks.get(fallbacks.size() - 1), asked));
    }

    /** What to try in place of the request's safeguards, the best first. */
    private List<Safeguards> fallbacks(Attempt asked) {
        Safeguards all = request.safeguards();
        Safeguards untwirled = all.withoutDefault(Suppression.TWIRLING);
        Safeguards bare = untwirled.withoutDefaultCheck().withoutDefault(Suppression.DECOUPLING);
        // A request that names none of these fields may rest on a forecast that leaves time out, and must still be
        // accepted.
        boolean mayIgnoreTime = request.backend().kind().isNoisy()
                && !all.suppressionStated()
                && !all.checkStated()
                && request.noise() == NoiseModel.BASIC;
        return Stream.of(
                        mayIgnoreTime && !isAboutBudget(asked) && asked.plan() == null ? all.blindToTime() : all,
                        all.withoutDefaultCheck(),
                        untwirled,
                        untwirled.withoutDefaultCheck(),
                        bare,
                        mayIgnoreTime ? bare.blindToTime() : bare)
                .filter(fewer -> !fewer.equals(all))
                .distinct()
                .toList();
    }

    private Attempt attempt(Safeguards safeguards) {
        try {
            Plan plan = AccuracyNegotiator.plan(request.withSafeguards(safeguards), target);
            if (safeguards.dividesShots() && plan.summary().executions() > SamplingSchedule.MAX_EXECUTIONS) {
                throw new InvalidRequestException(
                        safeguards.twirls() ? "suppression" : "check",
                        String.format(
                                Locale.ROOT,
                                "would take %,d executions, and a campaign may have %,d",
                                plan.summary().executions(),
                                SamplingSchedule.MAX_EXECUTIONS));
            }
            limits.accept(plan);
            return new Attempt(plan, null);
        } catch (InvalidRequestException e) {
            return new Attempt(null, e);
        }
    }

    /** The warnings with which a plan owns that it measures less precisely than it was asked to. */
    private List<String> concessions(Plan plan) {
        return plan.summary().warnings().stream()
                .filter(warning -> warning.startsWith("accuracy:") || warning.startsWith("budget:"))
                .filter(warning -> !request.warnings().contains(warning))
                .toList();
    }

    /** Without a budget, a default accuracy that has to give way in any case may give way further. */
    private boolean concedesNoMore(Plan plan, Plan baseline) {
        return hasBudget()
                ? concessions(baseline).containsAll(concessions(plan))
                : concessions(plan).size() <= concessions(baseline).size();
    }

    private boolean hasBudget() {
        return request.budget().shots() != null || request.budget().seconds() != null;
    }

    private boolean isAboutBudget(Attempt asked) {
        return asked.refusal() == null ? hasBudget() : asked.refusal().field().startsWith("budget");
    }

    private List<String> warnings(Safeguards kept, Attempt asked) {
        Safeguards all = request.safeguards();
        String cause = asked.refusal() == null
                ? "the accuracy would have had to give way"
                : asked.refusal().getMessage();
        String reason = "%s (with every default, %s)"
                .formatted(isAboutBudget(asked) ? "the budget cannot pay for it" : "it would pass a limit", cause);
        List<String> warnings = new ArrayList<>();
        if (all.check() && !kept.check()) {
            warnings.add("check: left out, since " + reason + ". The intervals will not allow for the device's bias.");
        }
        List<String> dropped = all.suppression().stream()
                .filter(kind -> !kept.suppression().contains(kind))
                .map(Suppression::label)
                .toList();
        if (!dropped.isEmpty()) {
            warnings.add("suppression: " + String.join(" and ", dropped) + " left out, since " + reason + ".");
        }
        if (!kept.timeAware()) {
            warnings.add("backend: the plan makes no allowance for idle time and ZZ, since " + reason
                    + ". On hardware the intervals may be wider than it says.");
        }
        return warnings;
    }
}
