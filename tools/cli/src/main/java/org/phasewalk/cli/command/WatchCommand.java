package org.phasewalk.cli.command;

import org.phasewalk.cli.invocation.Invocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "watch",
        description = {
            "Follow a campaign to its end and print the result.",
            "It connects again by itself if the server restarts."
        },
        footer = "  phasewalk watch 3f2a")
final class WatchCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    CampaignIdParameter id;

    @Mixin
    ResultOptions output;

    WatchCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        new CampaignFollower(invocation)
                .followToResult(invocation.api().campaign(id.text).value(), output);
    }
}
