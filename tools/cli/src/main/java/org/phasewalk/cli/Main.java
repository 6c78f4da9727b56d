package org.phasewalk.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Map;
import org.phasewalk.cli.api.RetryPolicy;
import org.phasewalk.cli.command.PhasewalkCommand;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.terminal.TerminalCapabilities;

/** Connects the commands to this process's standard streams, environment and signals. */
final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Map<String, String> environment = System.getenv();
        // System.out swallows write errors, such as a full disk, so the file descriptors are used directly.
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                TerminalCapabilities.detect(environment));
        Invocation invocation = new Invocation(terminal, environment, RetryPolicy.DEFAULT);
        Runtime.getRuntime().addShutdownHook(new Thread(invocation::end));
        int status = PhasewalkCommand.execute(invocation, arguments);
        invocation.setInterruptMessage("");
        System.exit(status);
    }
}
