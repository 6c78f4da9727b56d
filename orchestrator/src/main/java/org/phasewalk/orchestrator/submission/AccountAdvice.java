package org.phasewalk.orchestrator.submission;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.ProviderStatus;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.QpuPrice;
import org.phasewalk.stochastic.request.Backend;

/**
 * What the provider's account means for a plan on hardware.
 *
 * @param latest null if no worker has ever reported
 * @param current whether a worker has reported lately
 */
record AccountAdvice(@Nullable ProviderStatus latest, boolean current) {
    /** What a device's earlier charges have shown. */
    QpuPrice price(Backend backend) {
        return reached(backend)
                .map(device -> QpuPrice.learned(device.extraSecondsPerShot()))
                .orElse(QpuPrice.TYPICAL);
    }

    /** The plan with the account's allowance, and with a warning of whatever the campaign would wait for. */
    Plan addTo(Plan plan, List<Backend> backends) {
        if (!backends.get(0).kind().isHardware()) {
            return plan;
        }
        if (latest == null || !current) {
            return plan.withWarnings(
                    List.of(
                            "backend: no IBM worker has reported lately, so the allowance is not known. The campaign waits until one runs."));
        }
        ProviderStatus.Problem problem = latest.problem();
        if (problem != null) {
            return plan.withWarnings(List.of(
                    "backend: the campaign waits until the IBM worker can use its account: " + problem.reason()));
        }
        Plan warned = plan.withWarnings(backends.stream()
                .filter(backend -> reached(backend).isEmpty())
                .map(backend ->
                        "backend: the IBM instance does not list " + backend.device() + ", so nothing can run there.")
                .toList());
        Double left = latest.secondsLeft();
        return left == null || backends.get(0).isMock() ? warned : withAllowance(warned, left);
    }

    private static Plan withAllowance(Plan plan, double left) {
        double needed = Objects.requireNonNull(plan.summary().qpuSeconds());
        return plan.withSecondsLeft(left)
                .withWarnings(
                        needed <= left
                                ? List.of()
                                : List.of(String.format(
                                        Locale.ROOT,
                                        "backend: this takes %s %,.0f s of QPU time, and the IBM instance has %,.0f s left. What fits will run and give a partial result, and the rest waits until the allowance returns.",
                                        plan.summary().rounds() == null ? "about" : "up to",
                                        Math.ceil(needed),
                                        Math.floor(left))));
    }

    private Optional<ProviderStatus.Reachable> reached(Backend backend) {
        return Stream.ofNullable(latest)
                .flatMap(status -> status.devices().stream())
                .filter(device -> backend.kind().isHardware() && device.name().equals(backend.device()))
                .findFirst();
    }
}
