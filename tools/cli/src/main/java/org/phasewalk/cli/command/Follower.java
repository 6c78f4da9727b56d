package org.phasewalk.cli.command;

import org.phasewalk.cli.api.Answer;
import org.phasewalk.cli.api.Call;
import org.phasewalk.cli.document.Campaign;
import org.phasewalk.cli.document.Result;
import org.phasewalk.cli.failure.ExitStatus;
import org.phasewalk.cli.failure.Failure;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.CampaignView;
import org.phasewalk.cli.view.ProgressView;

/** Stays with a campaign until it ends, or says how to come back to it. */
record Follower(Invocation invocation) {
    static final String WITH_HARDWARE_WORKER = "a stack runs with IBM_QUANTUM_API_KEY and IBM_QUANTUM_CRN set.";

    /** Shows progress, and then the result. With {@code --json}, a campaign that has none is printed itself. */
    void finish(Campaign campaign, ResultOptions output) {
        Terminal terminal = invocation.terminal();
        Answer<Campaign> ended = await(campaign);
        if (!ended.value().isCompleted()) {
            output.printIfAsked(ended.json(), terminal);
            throw aborted(ended.value());
        }
        output.printResult(
                invocation.api().document(Call.to("campaigns", campaign.id(), "result"), Result.class), terminal);
    }

    Answer<Campaign> await(Campaign campaign) {
        warnIfStranded(campaign);
        invocation.whenInterrupted(wayBack(campaign) + "\nTo cancel it:  " + command("cancel", campaign));
        try {
            return invocation.api().follow(campaign.id(), new ProgressView(invocation.terminal()));
        } catch (Failure failure) {
            throw new Failure(failure.status(), failure.getMessage() + "\nTo go on: " + command("watch", campaign));
        }
    }

    void introduce(Campaign campaign) {
        Campaign.Progress planned = campaign.progress();
        invocation
                .terminal()
                .note("Campaign " + campaign.shortId() + " on " + campaign.backend() + ": "
                        + CampaignView.work(planned.circuits(), planned.executions(), planned.shots()));
    }

    /** For a command that ends while the campaign has work to do. */
    void leave(Campaign campaign) {
        if (campaign.isActive()) {
            invocation.terminal().flush();
            warnIfStranded(campaign);
            invocation.terminal().note(wayBack(campaign));
        }
    }

    Failure aborted(Campaign campaign) {
        String what = campaign.state().equals("failed") ? " failed" : " was " + campaign.state();
        String reason = campaign.reason() == null ? "." : ": " + campaign.reason();
        String partial = campaign.progress().shotsDone() == 0
                ? ""
                : "\nTo see what was measured: " + command("result --partial", campaign);
        return new Failure(
                ExitStatus.CAMPAIGN_FAILED,
                "Campaign " + campaign.shortId() + what + reason + "\nTo run what is missing:   "
                        + command("retry", campaign) + partial);
    }

    String command(String verb, Campaign campaign) {
        return invocation.command(verb + " " + campaign.shortId());
    }

    private void warnIfStranded(Campaign campaign) {
        if (campaign.isActive() && campaign.isOnHardware() && invocation.lacksHardwareWorker()) {
            invocation
                    .terminal()
                    .warn("This stack has no IBM worker. The campaign waits until " + WITH_HARDWARE_WORKER);
        }
    }

    private String wayBack(Campaign campaign) {
        String fate = invocation.isStackTemporary()
                ? " is stored, and goes on whenever a stack runs. This one stops with the last command."
                : " goes on at the server.";
        return "Campaign " + campaign.shortId() + fate + "\nTo follow it:  " + command("watch", campaign);
    }
}
