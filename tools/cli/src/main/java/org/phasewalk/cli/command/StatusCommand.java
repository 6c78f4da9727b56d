package org.phasewalk.cli.command;

import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.CampaignPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "status",
        description = "Show a campaign's state, progress, and why it waits or failed.",
        footer = "  phasewalk status 3f2a")
final class StatusCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    CampaignIdParameter id;

    @Mixin
    JsonOption output;

    StatusCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Terminal terminal = invocation.terminal();
        output.print(
                invocation.api().campaign(id.text), terminal, campaign -> CampaignPrinter.print(campaign, terminal));
    }
}
