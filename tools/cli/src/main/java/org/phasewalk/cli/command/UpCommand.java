package org.phasewalk.cli.command;

import java.net.URI;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.failure.ExitStatus;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.launch.LocalStack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "up",
        description = {
            "Run the local stack in the foreground, until Ctrl-C.",
            "It is PostgreSQL, Kafka, the orchestrator and the simulator's worker, and the IBM worker if"
                    + " IBM_QUANTUM_API_KEY and IBM_QUANTUM_CRN are set. Other commands on the same data find it."
        },
        footer = {"  phasewalk up", "  phasewalk up --data ~/experiments --port 8080"})
final class UpCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Option(
            names = "--port",
            paramLabel = "N",
            order = 1,
            description = "The API's port; 0 for a free one. Default: the last run's, if it is free.")
    @Nullable
    Integer port;

    UpCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (port != null && (port < 0 || port > 0xffff)) {
            throw CommandException.badInput("--port must be from 0 to 65535.");
        }
        Terminal terminal = invocation.terminal();
        DataDirectory data = invocation.data();
        CountDownLatch stopped = new CountDownLatch(1);
        try (LocalStack stack = LocalStack.claim(data, terminal::note)) {
            invocation.setInterruptMessage("Stopping the stack.");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                stack.close();
                stopped.countDown();
            }));
            terminal.note("Starting the stack. Its data and logs are in " + data.root());
            boolean halfSet = invocation.environment().keySet().stream()
                    .anyMatch(name -> name.matches("IBM_QUANTUM_(API_KEY|CRN)"));
            if (halfSet && !LocalStack.reachesHardware(invocation.environment())) {
                terminal.warn("The IBM worker stays off: it needs both IBM_QUANTUM_API_KEY and IBM_QUANTUM_CRN.");
            }
            URI address = stack.start(Installation.current(), port, invocation.environment());
            terminal.print("Phasewalk is ready at " + address);
            terminal.flush();
            stopped.await();
        }
        return ExitStatus.DONE.code();
    }
}
