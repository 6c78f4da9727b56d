package org.phasewalk.cli.command;

import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.view.DeviceTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "backends", description = "List the backends that a request may name.", footer = "  phasewalk backends")
final class BackendsCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    TableOptions output;

    BackendsCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        output.printList(
                invocation.api().backends(), invocation.terminal(), DeviceTables::backends, "There are no backends.");
    }
}
