package org.phasewalk.cli.command;

import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.ApiRequest;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.AuditPrinter;
import org.phasewalk.schema.rest.AuditEntry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "audit",
        description = "Set a device's calibrations beside its campaigns' errors.",
        footer = {
            "  phasewalk audit bowtie --detail",
            "  phasewalk audit ibm_fez --from 2026-03-01 --to 2026-03-31 --csv > march.csv"
        })
final class AuditCommand implements Runnable {
    private final Invocation invocation;

    @Parameters(paramLabel = "DEVICE", description = "A device, as `devices` lists it.")
    String device;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            order = 1,
            description = "A date in UTC, or a time like 2026-03-01T12:00:00+01:00.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", order = 2, description = "The same; a date includes its whole day.")
    @Nullable
    String to;

    @Option(names = "--detail", order = 3, description = "Show each qubit, each gate and each change.")
    boolean detail;

    @Mixin
    TableOptions output;

    AuditCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Terminal terminal = invocation.terminal();
        ApiRequest call =
                DevicesCommand.route(device, "audit").with("from", from).with("to", to);
        if (output.csv) {
            terminal.printDocument(invocation.api().csv(call.with("format", "csv")));
            return;
        }
        output.print(invocation.api().all(call, AuditEntry.class), terminal, entries -> {
            if (entries.isEmpty()) {
                terminal.note("There is no calibration in that range.");
            } else {
                new AuditPrinter(terminal).print(entries, detail);
            }
        });
    }
}
