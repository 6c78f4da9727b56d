package org.phasewalk.cli.command;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.failure.ExitStatus;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.DisplayFormat;
import org.phasewalk.cli.view.CheckReport;
import org.phasewalk.schema.rest.ProviderResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check-ibm",
        description = {
            "Check the IBM key, instance, allowance and a device, and run one tiny job.",
            "It asks before the job, which costs about three QPU seconds. The report holds no secret, and can go in a bug report."
        },
        footer = {"  phasewalk check-ibm", "  phasewalk check-ibm --device ibm_fez --yes > report.txt"})
final class CheckIbmCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Option(
            names = "--device",
            paramLabel = "NAME",
            order = 1,
            description = "The device to try. Default: the working one with the shortest queue.")
    @Nullable
    String device;

    @Option(names = "--no-job", order = 2, description = "Make the checks that cost nothing, and run no job.")
    boolean noJob;

    @Mixin
    SpendingConfirmation confirmation;

    CheckIbmCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    /** The report is printed however far the checks came. */
    @Override
    public Integer call() {
        CheckReport report = new CheckReport(
                String.valueOf(CheckIbmCommand.class.getPackage().getImplementationVersion()));
        try {
            account(report)
                    .flatMap(provider -> chooseDevice(provider, report))
                    .filter(backend -> !noJob)
                    .ifPresent(backend -> new TrialJob(invocation, confirmation, report).run(backend));
        } finally {
            report.print(invocation.terminal());
        }
        return (report.hasFailed() ? ExitStatus.CAMPAIGN_FAILED : ExitStatus.DONE).code();
    }

    private Optional<ProviderResponse> account(CheckReport report) {
        Optional<ProviderResponse> found = new ProviderWatcher(invocation).await();
        if (found.isEmpty()) {
            report.fail(
                    "worker", "no IBM worker reports. There is one whenever " + CampaignFollower.IBM_WORKER_CONDITION);
            return found;
        }
        ProviderResponse provider = found.get();
        report.pass("worker", "last reported " + DisplayFormat.time(provider.reportedAt()));
        ProviderResponse.ProviderProblem problem = provider.problem();
        if (problem == null || problem.step().equals("instance")) {
            report.pass("key", "accepted");
        }
        if (problem != null) {
            report.fail(problem.step(), problem.reason());
            return Optional.empty();
        }
        report.pass("instance", DisplayFormat.count(provider.devices().size(), "device"));
        Double left = provider.qpuSecondsLeft();
        if (left != null && left < TrialJob.SECONDS) {
            report.fail("allowance", DisplayFormat.duration(left) + " left, which is too little for any job");
            return Optional.empty();
        }
        report.pass("allowance", left == null ? "IBM names no limit" : DisplayFormat.duration(left) + " left");
        return found;
    }

    /** Gives the backend of a device that runs jobs and whose calibration can be read. */
    private Optional<String> chooseDevice(ProviderResponse provider, CheckReport report) {
        String named =
                device == null ? null : device.strip().toLowerCase(Locale.ROOT).replaceFirst("^ibm:", "");
        Optional<ProviderResponse.ProviderDevice> chosen = provider.devices().stream()
                .filter(each -> named == null
                        ? each.outage() == null && !each.name().startsWith("mock_")
                        : each.name().equals(named))
                .min(Comparator.comparingInt(ProviderResponse.ProviderDevice::queueLength));
        if (chosen.isEmpty()) {
            report.fail(
                    "device",
                    (named == null ? "none runs jobs now" : "the instance has no " + named) + ". It lists: "
                            + provider.devices().stream()
                                    .map(ProviderResponse.ProviderDevice::name)
                                    .collect(Collectors.joining(", ")));
            return Optional.empty();
        }
        String name = chosen.get().name();
        if (chosen.get().outage() != null) {
            report.fail(
                    "device",
                    name + " runs no jobs now; its status is " + chosen.get().outage());
        } else if (!new ProviderWatcher(invocation).awaitOffer("ibm:" + name)) {
            report.fail("device", "no calibration of " + name + " has arrived. The IBM worker's log says why");
        } else {
            report.pass(
                    "device",
                    name + ", with " + DisplayFormat.count(chosen.get().queueLength(), "job") + " in its queue");
        }
        return report.hasFailed() ? Optional.empty() : Optional.of("ibm:" + name);
    }
}
