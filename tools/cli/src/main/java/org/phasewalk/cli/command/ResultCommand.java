package org.phasewalk.cli.command;

import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.ApiRequest;
import org.phasewalk.cli.document.PaidBackends;
import org.phasewalk.cli.document.ResultDocument;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.view.CampaignPrinter;
import org.phasewalk.schema.rest.CampaignResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "result",
        description = "Print a campaign's latest analysis.",
        footer = {
            "  phasewalk result 3f2a --csv > result.csv",
            "  phasewalk result 3f2a --analysis 1",
            "  phasewalk result 3f2a --partial"
        })
final class ResultCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    CampaignIdParameter id;

    @Option(names = "--analysis", paramLabel = "N", order = 1, description = "An earlier analysis; the first is 1.")
    @Nullable
    Integer analysis;

    @Option(names = "--partial", order = 2, description = "What the counts of an unfinished campaign say so far.")
    boolean partial;

    @Mixin
    ResultOptions output;

    ResultCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        ApiRequest call = id.route("result");
        if (analysis != null) {
            call = id.analysis(analysis);
        } else if (partial) {
            call = call.with("partial", true);
        } else {
            requireAnalysis(invocation.api().campaign(id.text).value());
        }
        output.printResult(invocation.api().document(call, ResultDocument.class), invocation.terminal());
    }

    private void requireAnalysis(CampaignResponse found) {
        CampaignFollower follower = new CampaignFollower(invocation);
        // A temporary stack stops with this command, so a simulation would never finish unless the command waits.
        boolean waits = found.state().isActive() && !PaidBackends.isPaid(found) && invocation.isStackTemporary();
        CampaignResponse campaign = waits ? follower.await(found).value() : found;
        if (campaign.analyses() > 0) {
            return;
        }
        if (CampaignFollower.isAborted(campaign)) {
            throw follower.abortedException(campaign);
        }
        throw CommandException.badInput("Campaign " + CampaignPrinter.shortId(campaign.id()) + " is "
                + campaign.state().label() + " and has no result yet."
                + "\nTo wait for it:           " + follower.command("watch", campaign)
                + "\nTo see the counts so far: " + follower.command("result --partial", campaign));
    }
}
