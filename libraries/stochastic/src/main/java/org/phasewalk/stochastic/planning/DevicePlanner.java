package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Safeguards;
import org.phasewalk.stochastic.request.Tiles;

/** Plans a request on one target. Default tiles give way to limits, and the estimate of QPU time to a budget. */
final class DevicePlanner {
    private final Request request;
    private final Target target;
    private final Consumer<Plan> limits;

    /** @param limits refuses a plan that could not be run */
    DevicePlanner(Request request, Target target, Consumer<Plan> limits) {
        boolean untiled = request.placement().tiles().rule() == Tiles.Rule.DEFAULT && !target.runsTiles();
        this.request = untiled ? request.withTiles(Tiles.ONE) : request;
        this.target = target;
        this.limits = limits;
    }

    Plan plan() {
        try {
            return withinStorage(negotiated(request, target));
        } catch (InvalidRequestException refusal) {
            return onOneTile().or(() -> atLowestPrice(refusal)).orElseThrow(() -> refusal);
        }
    }

    /** An analysis holds the counts of each tile apart, so to it a circuit counts once for each. */
    private Plan withinStorage(Plan plan) {
        Tiles wanted = request.placement().tiles();
        int circuits = plan.summary().circuits();
        int storable = Math.max(1, Limits.CIRCUITS.most() / Math.max(1, circuits));
        if (plan.summary().tiles() <= storable) {
            return plan;
        }
        if (!wanted.isAutomatic()) {
            throw new InvalidRequestException(
                    "tiles",
                    String.format(
                            Locale.ROOT,
                            "the counts of %,d circuits can be analysed for at most %d",
                            circuits,
                            storable));
        }
        return withinStorage(negotiated(request.withTiles(wanted.upTo(storable)), target));
    }

    private Optional<Plan> onOneTile() {
        return request.placement().tiles().isAutomatic() ? attempt(target) : Optional.empty();
    }

    /**
     * A request that names none of the newer fields may have its budget from an estimate that left out initialisation and
     * rounding, and must still be accepted. The worker keeps to the budget in any case.
     */
    private Optional<Plan> atLowestPrice(InvalidRequestException refusal) {
        Safeguards safeguards = request.safeguards();
        Tiles tiles = request.placement().tiles();
        boolean newer = safeguards.suppressionStated()
                || safeguards.checkStated()
                || request.placement().hasSeveralDevices()
                || (tiles.most() > 1 && tiles.rule() != Tiles.Rule.DEFAULT);
        if (newer || !refusal.field().equals("budget.seconds")) {
            return Optional.empty();
        }
        return attempt(new Target(target.calibration(), target.shotsPerExecution(), false, QpuPrice.LOWEST))
                .map(this::repriced);
    }

    private Plan repriced(Plan plan) {
        PlanSummary summary = plan.summary();
        DeviceLayout layout = plan.layouts().get(0);
        double perShot = target.price().secondsPerShot(layout.joined(0), layout.calibration())
                - QpuPrice.LOWEST.secondsPerShot(layout.joined(0), layout.calibration());
        double seconds = Objects.requireNonNull(summary.qpuSeconds()) + perShot * (double) summary.shots();
        return plan.with(summary.withCost(summary.devices(), seconds, null), plan.layouts())
                .withWarnings(List.of(String.format(
                        Locale.ROOT,
                        "budget: %s s covers the circuits themselves, but about %.0f s are likely to be charged. On hardware the campaign may stop at its budget with a partial result.",
                        request.budget().seconds(),
                        Math.ceil(seconds))));
    }

    private Optional<Plan> attempt(Target on) {
        try {
            return Optional.of(negotiated(request.withTiles(Tiles.ONE), on));
        } catch (InvalidRequestException e) {
            return Optional.empty();
        }
    }

    private Plan negotiated(Request wanted, Target on) {
        return withLayout(new SafeguardNegotiator(wanted, on, plan -> limits.accept(withLayout(plan))).plan());
    }

    private Plan withLayout(Plan plan) {
        Calibration calibration = target.calibration();
        return calibration == null || !plan.layouts().isEmpty()
                ? plan
                : plan.with(plan.summary(), List.of(DeviceLayout.untiled(calibration, plan.parametrised())));
    }
}
