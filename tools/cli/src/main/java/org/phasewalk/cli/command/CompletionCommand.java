package org.phasewalk.cli.command;

import org.phasewalk.cli.invocation.Invocation;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = "  source <(phasewalk completion)")
final class CompletionCommand implements Runnable {
    private final Invocation invocation;

    @Spec
    CommandSpec spec;

    CompletionCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        invocation
                .terminal()
                .printDocument(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
}
