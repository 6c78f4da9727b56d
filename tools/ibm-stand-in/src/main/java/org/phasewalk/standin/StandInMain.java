package org.phasewalk.standin;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.phasewalk.circuit.device.InvalidDeviceException;
import org.phasewalk.circuit.device.Snapshot;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs a stand-in in the foreground, for a rehearsal. */
@Command(
        name = "phasewalk stand-in",
        description = "Stand in for IBM Quantum on 127.0.0.1, to rehearse a hardware campaign at no cost.",
        showDefaultValues = true,
        sortOptions = false)
public final class StandInMain implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes a free one.")
    private int port = 8090;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of counts and of drift.")
    private long seed = 1;

    @Option(names = "--queue-seconds", paramLabel = "N", description = "How long each job is queued.")
    private int queueSeconds = 5;

    @Option(names = "--recalibrate-seconds", paramLabel = "N", description = "Time between calibrations; 0 is never.")
    private int recalibrateSeconds = 600;

    @Option(
            names = "--device",
            paramLabel = "DIR",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Add the device in DIR/configuration.json and DIR/properties.json, as standin_NAME.")
    private List<Path> devices = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private StandInMain() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new StandInMain());
    }

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 65_535) {
            throw refusal("--port must be from 0 to 65535");
        }
        if (queueSeconds < 0 || recalibrateSeconds < 0) {
            throw refusal("--queue-seconds and --recalibrate-seconds cannot be negative");
        }
        Options options = new Options()
                .port(port)
                .seed(seed)
                .queueTime(Duration.ofSeconds(queueSeconds))
                .listingLag(Duration.ofSeconds(20))
                .recalibrationInterval(Duration.ofSeconds(recalibrateSeconds));
        try (StandIn standIn = StandIn.start(options)) {
            devices.forEach(directory -> add(standIn, directory));
            announce(standIn);
            new CountDownLatch(1).await();
            return 0;
        } catch (UncheckedIOException e) {
            throw refusal("--port " + port + " cannot be used: " + e.getMessage());
        }
    }

    private void add(StandIn standIn, Path directory) {
        try {
            standIn.registry()
                    .addCopy(new Snapshot(
                            StandInExchange.JSON.readTree(
                                    directory.resolve("configuration.json").toFile()),
                            StandInExchange.JSON.readTree(
                                    directory.resolve("properties.json").toFile())));
        } catch (IOException | InvalidDeviceException e) {
            throw refusal("--device " + directory + ": " + e.getMessage());
        }
    }

    private void announce(StandIn standIn) {
        PrintWriter out = command.commandLine().getOut();
        List<String> backends = standIn.registry().all().stream()
                .map(device -> "ibm:" + device.name())
                .toList();
        out.println("# The stand-in is ready at " + standIn.address() + " with " + String.join(", ", backends));
        out.println("# Start Phasewalk with these settings:");
        new TreeMap<>(standIn.environment())
                .forEach((name, value) -> out.println("export " + name + "='" + value + "'"));
        out.println("export PHASEWALK_IBM_POLL_INTERVAL=1s PHASEWALK_IBM_DEVICE_INTERVAL=10s");
        out.println(
                "export PHASEWALK_IBM_LISTING_LAG=30s PHASEWALK_IBM_REQUEST_TIMEOUT=30s PHASEWALK_IBM_RETRY_DELAY=5s");
        out.flush();
    }

    private ParameterException refusal(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
