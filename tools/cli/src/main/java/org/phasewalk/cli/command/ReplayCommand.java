package org.phasewalk.cli.command;

import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.schema.rest.CampaignResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "replay",
        description = {
            "Simulate a campaign under its recorded calibrations.",
            "The replay is a new campaign. Its result says how much of the observed error each noise model explains."
        },
        footer = "  phasewalk replay 3f2a")
final class ReplayCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    CampaignIdParameter id;

    @Mixin
    ResultOptions output;

    ReplayCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        CampaignResponse replay = invocation
                .api()
                .document(id.route("replay").postOnce(), CampaignResponse.class)
                .value();
        CampaignFollower follower = new CampaignFollower(invocation);
        follower.printPlannedWork(replay);
        follower.followToResult(replay, output);
    }
}
