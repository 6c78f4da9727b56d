package org.phasewalk.cli.command;

import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.PlanPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "plan",
        description = "Show what a request would cost, and run nothing.",
        footer = "  phasewalk plan examples/delta.yaml --backend sim:heavyhex")
final class PlanCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    RequestOptions request;

    @Mixin
    JsonOption output;

    PlanCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Terminal terminal = invocation.terminal();
        output.print(
                request.plan(request.read(invocation), invocation),
                terminal,
                plan -> PlanPrinter.print(plan, terminal));
    }
}
