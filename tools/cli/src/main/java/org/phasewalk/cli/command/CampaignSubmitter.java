package org.phasewalk.cli.command;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.document.PaidBackends;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.failure.ExitStatus;
import org.phasewalk.cli.input.InputFile;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.DisplayFormat;
import org.phasewalk.cli.view.CampaignPrinter;
import org.phasewalk.cli.view.PlanPrinter;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.planning.RoundsForecast;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Turns a request file into exactly one campaign, however often the call has to be repeated. */
final class CampaignSubmitter {
    @Mixin
    RequestOptions request;

    @Mixin
    SpendingConfirmation confirmation;

    @Option(
            names = "--idempotency-key",
            paramLabel = "KEY",
            order = 31,
            description = "The same key gives the same campaign, so a script can be run again. Default: a new key.")
    @Nullable
    String key;

    ParsedResponse<CampaignResponse> submit(Invocation invocation) {
        String chosen = key == null ? UUID.randomUUID().toString() : key;
        if (!chosen.matches("[\\x20-\\x7e]{1,255}")) {
            throw CommandException.badInput("--idempotency-key must be 1 to 255 printable ASCII characters.");
        }
        InputFile file = request.read(invocation);
        invocation.setInterruptMessage("Nothing was submitted.");
        // Only the server can say which backend a file names, and what it would cost.
        PlanSummary plan = request.plan(file, invocation).value();
        if (!confirmation.given
                && PaidBackends.isPaid(
                        plan.backend(), invocation.api().backends().value())) {
            plan.warnings().forEach(invocation.terminal()::warn);
            confirmation.require(cost(plan), invocation.terminal());
        }
        String ifOutcomeUnknown =
                "The request may have been stored. To be sure of just one campaign, repeat the command with"
                        + " --idempotency-key " + chosen;
        invocation.setInterruptMessage(ifOutcomeUnknown);
        try {
            return invocation
                    .api()
                    .document(request.to("campaigns").postWithKey(chosen, file.bytes()), CampaignResponse.class);
        } catch (CommandException failure) {
            throw failure.status() == ExitStatus.UNAVAILABLE
                    ? CommandException.unavailable(failure.getMessage() + "\n" + ifOutcomeUnknown)
                    : failure;
        }
    }

    static String cost(PlanSummary plan) {
        Double seconds = plan.qpuSeconds();
        Double left = plan.qpuSecondsLeft();
        RoundsForecast rounds = plan.rounds();
        return (rounds == null ? "This runs " : "This runs at most ")
                + CampaignPrinter.work(plan.circuits(), plan.executions(), plan.shots()) + " on "
                + PlanPrinter.backends(plan)
                + (seconds == null ? "." : ": about " + DisplayFormat.duration(seconds) + " of QPU time.")
                + (left == null ? "" : " The instance has " + DisplayFormat.duration(left) + " left.")
                + (rounds == null ? "" : " Rounds: " + PlanPrinter.describe(rounds) + ".");
    }
}
