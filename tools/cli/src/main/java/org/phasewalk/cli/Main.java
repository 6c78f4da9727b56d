package org.phasewalk.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Map;
import org.phasewalk.cli.api.Patience;
import org.phasewalk.cli.command.Phasewalk;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Screen;
import org.phasewalk.cli.terminal.Terminal;

/** Joins the commands to this process's streams, environment and signals. */
final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Map<String, String> environment = System.getenv();
        // System.out would hide a full disk.
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Screen.detect(environment));
        Invocation invocation = new Invocation(terminal, environment, Patience.USUAL);
        Runtime.getRuntime().addShutdownHook(new Thread(invocation::end));
        int status = Phasewalk.execute(invocation, arguments);
        invocation.whenInterrupted("");
        System.exit(status);
    }
}
