package org.phasewalk.cli.command;

import org.phasewalk.cli.api.Answer;
import org.phasewalk.cli.api.Call;
import org.phasewalk.cli.document.PaidBackends;
import org.phasewalk.cli.document.Result;
import org.phasewalk.cli.failure.ExitStatus;
import org.phasewalk.cli.failure.Failure;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.CampaignView;
import org.phasewalk.cli.view.ProgressView;
import org.phasewalk.schema.rest.CampaignProgress;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.schema.rest.CampaignState;

/** Stays with a campaign until it ends, or says how to come back to it. */
record Follower(Invocation invocation) {
    static final String WITH_HARDWARE_WORKER = "a stack runs with IBM_QUANTUM_API_KEY and IBM_QUANTUM_CRN set.";

    /** Whether it failed or was cancelled. */
    static boolean isAborted(CampaignResponse campaign) {
        return campaign.state().isFinal() && campaign.state() != CampaignState.COMPLETED;
    }

    /** Shows progress, and then the result. With {@code --json}, a campaign that has none is printed itself. */
    void finish(CampaignResponse campaign, ResultOptions output) {
        Terminal terminal = invocation.terminal();
        Answer<CampaignResponse> ended = await(campaign);
        if (ended.value().state() != CampaignState.COMPLETED) {
            output.printIfAsked(ended.json(), terminal);
            throw aborted(ended.value());
        }
        output.printResult(
                invocation.api().document(Call.to("campaigns", campaign.id().toString(), "result"), Result.class),
                terminal);
    }

    Answer<CampaignResponse> await(CampaignResponse campaign) {
        warnIfStranded(campaign);
        invocation.whenInterrupted(wayBack(campaign) + "\nTo cancel it:  " + command("cancel", campaign));
        try {
            return invocation.api().follow(campaign.id().toString(), new ProgressView(invocation.terminal()));
        } catch (Failure failure) {
            throw new Failure(failure.status(), failure.getMessage() + "\nTo go on: " + command("watch", campaign));
        }
    }

    void introduce(CampaignResponse campaign) {
        CampaignProgress planned = campaign.progress();
        invocation
                .terminal()
                .note("Campaign " + CampaignView.shortId(campaign.id()) + " on " + campaign.backend() + ": "
                        + CampaignView.work(planned.circuits(), planned.executions(), planned.shots()));
    }

    /** For a command that ends while the campaign has work to do. */
    void leave(CampaignResponse campaign) {
        if (campaign.state().isActive()) {
            invocation.terminal().flush();
            warnIfStranded(campaign);
            invocation.terminal().note(wayBack(campaign));
        }
    }

    Failure aborted(CampaignResponse campaign) {
        String what = campaign.state() == CampaignState.FAILED
                ? " failed"
                : " was " + campaign.state().label();
        String reason = campaign.reason() == null ? "." : ": " + campaign.reason();
        String partial = campaign.progress().shotsDone() == 0
                ? ""
                : "\nTo see what was measured: " + command("result --partial", campaign);
        return new Failure(
                ExitStatus.CAMPAIGN_FAILED,
                "Campaign " + CampaignView.shortId(campaign.id()) + what + reason + "\nTo run what is missing:   "
                        + command("retry", campaign) + partial);
    }

    String command(String verb, CampaignResponse campaign) {
        return invocation.command(verb + " " + CampaignView.shortId(campaign.id()));
    }

    private void warnIfStranded(CampaignResponse campaign) {
        if (campaign.state().isActive() && PaidBackends.isPaid(campaign) && invocation.lacksHardwareWorker()) {
            invocation
                    .terminal()
                    .warn("This stack has no IBM worker. The campaign waits until " + WITH_HARDWARE_WORKER);
        }
    }

    private String wayBack(CampaignResponse campaign) {
        String fate = invocation.isStackTemporary()
                ? " is stored, and goes on whenever a stack runs. This one stops with the last command."
                : " goes on at the server.";
        return "Campaign " + CampaignView.shortId(campaign.id()) + fate + "\nTo follow it:  "
                + command("watch", campaign);
    }
}
