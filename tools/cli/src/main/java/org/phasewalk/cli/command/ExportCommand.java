package org.phasewalk.cli.command;

import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.view.CampaignPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "export",
        description = {
            "Save all that is stored of a campaign as one ZIP archive.",
            "It holds the request, QASM, executions, calibrations, analyses and the software's version."
        },
        footer = {"  phasewalk export 3f2a", "  phasewalk export 3f2a -o walk.zip"})
final class ExportCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    CampaignIdParameter id;

    @Mixin
    DownloadOptions download;

    ExportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        String name = CampaignPrinter.shortId(
                invocation.api().campaign(id.text).value().id());
        download.save(id.route("export"), "phasewalk-" + name + ".zip", invocation);
    }
}
