package org.phasewalk.cli.command;

import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.schema.rest.CampaignResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "submit",
        description = "Submit a request and print the campaign's id, without waiting.",
        footer = {
            "  id=$(phasewalk submit examples/delta.yaml)",
            "  phasewalk submit examples/delta.yaml --backend ibm:ibm_fez --yes"
        })
final class SubmitCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    CampaignSubmitter submitter;

    @Mixin
    JsonOption output;

    SubmitCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Terminal terminal = invocation.terminal();
        ParsedResponse<CampaignResponse> campaign = submitter.submit(invocation);
        output.print(campaign, terminal, stored -> terminal.print(stored.id().toString()));
        campaign.value().warnings().forEach(terminal::warn);
        new CampaignFollower(invocation).printHowToFollow(campaign.value());
    }
}
