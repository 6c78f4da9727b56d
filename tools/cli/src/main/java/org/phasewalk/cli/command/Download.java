package org.phasewalk.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.Call;
import org.phasewalk.cli.failure.Failure;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Numbers;
import picocli.CommandLine.Option;

/** Saves an answer as a file, which appears whole or not at all. */
final class Download {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 1,
            description = "The file or directory to write to; - for standard output.")
    @Nullable
    Path output;

    @Option(names = "--force", order = 2, description = "Replace a file that exists.")
    boolean force;

    void save(Call call, String usualName, Invocation invocation) {
        Path chosen = output == null ? Path.of("") : output;
        Path file = Files.isDirectory(chosen) ? chosen.resolve(usualName) : chosen;
        boolean piped = file.toString().equals("-");
        if (!piped && Files.exists(file) && !(force && Files.isRegularFile(file))) {
            throw Failure.badInput(file + " exists. Name another with --output, or replace a file with --force.");
        }
        try {
            Path draft = piped
                    ? Files.createTempFile("phasewalk", ".part")
                    : Files.createFile(file.resolveSibling(".phasewalk-" + UUID.randomUUID() + ".part"));
            draft.toFile().deleteOnExit();
            long size = invocation.api().download(call, draft);
            if (piped) {
                invocation.terminal().copy(draft);
            } else {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                invocation.terminal().note("Wrote " + Numbers.count(size, "byte") + ":");
                invocation.terminal().print(file.toString());
            }
        } catch (IOException e) {
            throw Failure.ofFile("write " + file, e);
        }
    }
}
