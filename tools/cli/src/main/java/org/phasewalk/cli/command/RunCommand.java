package org.phasewalk.cli.command;

import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.schema.rest.CampaignResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "run",
        description = {
            "Submit a request, show its progress and print the result.",
            "Ctrl-C leaves the campaign stored, and `watch` takes it up again."
        },
        footer = {
            "  phasewalk run examples/delta.yaml",
            "  phasewalk run examples/delta.yaml --backend sim:bowtie --json > result.json"
        })
final class RunCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    CampaignSubmitter submitter;

    @Mixin
    ResultOptions output;

    RunCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        CampaignResponse campaign = submitter.submit(invocation).value();
        CampaignFollower follower = new CampaignFollower(invocation);
        follower.printPlannedWork(campaign);
        if (submitter.confirmation.given && CampaignFollower.isOnIbm(campaign)) {
            // Nothing has shown these yet, and the result may be days away.
            campaign.warnings().stream()
                    .filter(warning -> warning.startsWith("backend"))
                    .forEach(invocation.terminal()::warn);
        }
        follower.followToResult(campaign, output);
    }
}
