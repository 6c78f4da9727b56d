package org.phasewalk.cli.command;

import org.phasewalk.cli.api.ApiRequest;
import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.document.ResultDocument;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.failure.ExitStatus;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.CampaignPrinter;
import org.phasewalk.cli.view.ProgressPrinter;
import org.phasewalk.schema.rest.CampaignProgress;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.schema.rest.CampaignState;

/** Follows a campaign's progress until it ends, or tells the user how to follow it later. */
record CampaignFollower(Invocation invocation) {
    static final String IBM_WORKER_CONDITION = "a stack runs with IBM_QUANTUM_API_KEY and IBM_QUANTUM_CRN set.";

    /** Whether it failed or was cancelled. */
    static boolean isAborted(CampaignResponse campaign) {
        return campaign.state().isFinal() && campaign.state() != CampaignState.COMPLETED;
    }

    static boolean isOnIbm(CampaignResponse campaign) {
        return campaign.backend().startsWith("ibm:");
    }

    /** Shows progress, and then the result. If the campaign ends without one, {@code --json} prints the campaign. */
    void followToResult(CampaignResponse campaign, ResultOptions output) {
        Terminal terminal = invocation.terminal();
        ParsedResponse<CampaignResponse> ended = await(campaign);
        if (ended.value().state() != CampaignState.COMPLETED) {
            output.printIfAsked(ended.json(), terminal);
            throw abortedException(ended.value());
        }
        output.printResult(
                invocation
                        .api()
                        .document(ApiRequest.to("campaigns", campaign.id().toString(), "result"), ResultDocument.class),
                terminal);
    }

    ParsedResponse<CampaignResponse> await(CampaignResponse campaign) {
        warnIfNoIbmWorker(campaign);
        invocation.setInterruptMessage(howToFollow(campaign) + "\nTo cancel it:  " + command("cancel", campaign));
        try {
            return invocation.api().follow(campaign.id().toString(), new ProgressPrinter(invocation.terminal()));
        } catch (CommandException failure) {
            throw new CommandException(
                    failure.status(), failure.getMessage() + "\nTo go on: " + command("watch", campaign));
        }
    }

    void printPlannedWork(CampaignResponse campaign) {
        CampaignProgress planned = campaign.progress();
        invocation
                .terminal()
                .note("Campaign " + CampaignPrinter.shortId(campaign.id()) + " on " + CampaignPrinter.backends(campaign)
                        + ": " + CampaignPrinter.work(planned.circuits(), planned.executions(), planned.shots()));
    }

    /** Tells the user how to follow a campaign that is still queued or running when the command ends. */
    void printHowToFollow(CampaignResponse campaign) {
        if (campaign.state().isActive()) {
            invocation.terminal().flush();
            warnIfNoIbmWorker(campaign);
            invocation.terminal().note(howToFollow(campaign));
        }
    }

    CommandException abortedException(CampaignResponse campaign) {
        String what = campaign.state() == CampaignState.FAILED
                ? " failed"
                : " was " + campaign.state().label();
        String reason = campaign.reason() == null ? "." : ": " + campaign.reason();
        String partial = campaign.progress().shotsDone() == 0
                ? ""
                : "\nTo see what was measured: " + command("result --partial", campaign);
        return new CommandException(
                ExitStatus.CAMPAIGN_FAILED,
                "Campaign " + CampaignPrinter.shortId(campaign.id()) + what + reason + "\nTo run what is missing:   "
                        + command("retry", campaign) + partial);
    }

    String command(String verb, CampaignResponse campaign) {
        return invocation.command(verb + " " + CampaignPrinter.shortId(campaign.id()));
    }

    private void warnIfNoIbmWorker(CampaignResponse campaign) {
        if (campaign.state().isActive() && isOnIbm(campaign) && invocation.lacksIbmWorker()) {
            invocation
                    .terminal()
                    .warn("This stack has no IBM worker. The campaign waits until " + IBM_WORKER_CONDITION);
        }
    }

    private String howToFollow(CampaignResponse campaign) {
        String whatHappensNext = invocation.isStackTemporary()
                ? " is stored, and goes on whenever a stack runs. This one stops with the last command."
                : " goes on at the server.";
        return "Campaign " + CampaignPrinter.shortId(campaign.id()) + whatHappensNext + "\nTo follow it:  "
                + command("watch", campaign);
    }
}
