package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.request.Request;

/**
 * Plans a request on all its devices. Work may move to any of them, so the shots are sized for the one that needs the
 * most, and the others run the same circuits with their own gates and tiles.
 */
final class SpreadPlanner {
    /** A device that needs this many times the shots of another, or the seconds of the plan, is pointed out. */
    private static final double COSTLY = 2;

    private final Request request;
    private final List<Target> targets;
    private final Consumer<Plan> limits;

    /** @param targets one for each of the request's backends */
    SpreadPlanner(Request request, List<Target> targets, Consumer<Plan> limits) {
        this.request = request;
        this.limits = limits;
        // Every execution has to fit whichever device runs it.
        int limit = targets.stream()
                .flatMap(target -> Stream.ofNullable(target.calibration()))
                .mapToInt(calibration -> calibration.device().maxShots())
                .min()
                .orElse(1);
        this.targets = targets.size() == 1
                ? targets
                : targets.stream()
                        .map(target -> new Target(
                                target.calibration(),
                                Math.min(limit, target.shotsPerExecution()),
                                target.runsTiles(),
                                target.price()))
                        .toList();
    }

    Plan plan() {
        List<Plan> alone = IntStream.range(0, targets.size())
                .mapToObj(device ->
                        naming(device, () -> new DevicePlanner(request, targets.get(device), limits).plan()))
                .toList();
        if (alone.get(0).layouts().isEmpty()) {
            return alone.get(0);
        }
        int sizing = IntStream.range(0, alone.size())
                .boxed()
                .max(Comparator.<Integer>comparingDouble(device -> experimentShots(alone.get(device)))
                        .thenComparingDouble(
                                device -> -alone.get(device).layouts().get(0).precision()))
                .orElseThrow();
        Plan sized = alone.get(sizing);
        List<DeviceLayout> layouts = IntStream.range(0, alone.size())
                .mapToObj(device -> naming(device, () -> layout(alone.get(device), sized)))
                .toList();
        Plan plan = sized.with(summary(sized.summary(), sizing, layouts), layouts);
        if (targets.size() == 1) {
            return plan;
        }
        limits.accept(plan);
        if (Budgets.excess(request.budget(), plan.summary()) > 1) {
            throw Budgets.refusal(request.budget(), plan.summary(), "");
        }
        return plan.withWarnings(warnings(alone, sizing)).withWarnings(slowDevices(plan));
    }

    /** A plan whose checks gave way has a third fewer shots, and no less need of them. */
    private static double experimentShots(Plan plan) {
        return (double) plan.summary().shots() / (plan.summary().check() ? 1.5 : 1);
    }

    /** A device's own layout serves if it has the gate sequences of the plan that is to run, and few enough tiles. */
    private DeviceLayout layout(Plan own, Plan sized) {
        DeviceLayout layout = own.layouts().get(0);
        int tiles = Math.min(
                layout.tiles().size(),
                Math.max(1, Limits.CIRCUITS.most() / Math.max(1, sized.summary().circuits())));
        boolean alike = own.summary().suppression().equals(sized.summary().suppression())
                && own.summary().check() == sized.summary().check()
                && own.parametrised().size() == sized.parametrised().size()
                && tiles == layout.tiles().size();
        return alike
                ? layout
                : Planner.layout(
                        request,
                        sized.summary(),
                        layout.calibration(),
                        sized.parametrised().size(),
                        tiles);
    }

    private PlanSummary summary(PlanSummary sized, int sizing, List<DeviceLayout> layouts) {
        double[] perShot = IntStream.range(0, layouts.size())
                .mapToDouble(device -> secondsPerShot(device, layouts))
                .toArray();
        double[] rates = IntStream.range(0, layouts.size())
                .mapToDouble(device ->
                        Math.max(Double.MIN_NORMAL, layouts.get(device).precision() / perShot[device]))
                .toArray();
        double total = Arrays.stream(rates).sum();
        List<PlannedDevice> devices = new ArrayList<>();
        double seconds = Objects.requireNonNull(sized.qpuSeconds());
        for (int device = 0; device < layouts.size(); device++) {
            DeviceLayout layout = layouts.get(device);
            double share = rates[device] / total;
            devices.add(new PlannedDevice(
                    request.placement().backends().get(device).toString(),
                    layout.calibration().id(),
                    layout.qubits(),
                    share));
            if (device != sizing) {
                seconds += share * (perShot[device] - perShot[sizing]) * (double) sized.shots()
                        + targets.get(device).price().secondsPerJob();
            }
        }
        return sized.withCost(devices, seconds, null);
    }

    private List<String> warnings(List<Plan> alone, int sizing) {
        double fewest =
                alone.stream().mapToDouble(SpreadPlanner::experimentShots).min().orElseThrow();
        double ratio = experimentShots(alone.get(sizing)) / fewest;
        return ratio < COSTLY
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "backends: the shots are sized for %s, which needs %.1f times as many as the best of the others. Leave it out to save them.",
                        request.placement().backends().get(sizing),
                        ratio));
    }

    /** Work that moves to a slow device costs more than the plan says. */
    private List<String> slowDevices(Plan plan) {
        List<String> warnings = new ArrayList<>();
        for (int device = 0; device < targets.size(); device++) {
            double seconds = secondsPerShot(device, plan.layouts())
                    * (double) plan.summary().shots();
            if (seconds > COSTLY * Objects.requireNonNull(plan.summary().qpuSeconds())) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "backends: if all the work moves to %s, it takes about %,.0f s of QPU time. A budget of seconds would cap that.",
                        request.placement().backends().get(device),
                        seconds));
            }
        }
        return warnings;
    }

    private double secondsPerShot(int device, List<DeviceLayout> layouts) {
        return targets.get(device)
                .price()
                .secondsPerShot(
                        layouts.get(device).joined(0), layouts.get(device).calibration());
    }

    /** Among several devices, a refusal has to say which one it is about. */
    private <T> T naming(int device, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidRequestException e) {
            if (targets.size() == 1) {
                throw e;
            }
            throw new InvalidRequestException(
                    e.field().equals("backend") ? "backends[" + device + "]" : e.field(),
                    "on " + request.placement().backends().get(device) + ", " + e.reason());
        }
    }
}
