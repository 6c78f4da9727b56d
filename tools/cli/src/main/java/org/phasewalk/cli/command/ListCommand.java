package org.phasewalk.cli.command;

import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.ApiRequest;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.CampaignPrinter;
import org.phasewalk.schema.rest.CampaignResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "list",
        description = "List campaigns, newest first.",
        footer = {"  phasewalk list --state failed", "  phasewalk list --limit 5000 --csv > campaigns.csv"})
final class ListCommand implements Runnable {
    private final Invocation invocation;

    @Option(
            names = "--state",
            paramLabel = "STATE",
            order = 1,
            description = "Only queued, running, paused, completed, failed or cancelled ones.")
    @Nullable
    String state;

    @Option(names = "--backend", paramLabel = "B", order = 2, description = "Only those on this backend.")
    @Nullable
    String backend;

    @Mixin
    LimitOption limit;

    @Mixin
    TableOptions output;

    ListCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Terminal terminal = invocation.terminal();
        ApiRequest call = ApiRequest.to("campaigns").with("state", state).with("backend", backend);
        output.printList(
                invocation.api().first(limit.value(), call, CampaignResponse.class),
                terminal,
                campaigns ->
                        CampaignPrinter.table(campaigns, terminal.capabilities().output()),
                state == null && backend == null ? "There are no campaigns." : "There are no such campaigns.");
    }
}
