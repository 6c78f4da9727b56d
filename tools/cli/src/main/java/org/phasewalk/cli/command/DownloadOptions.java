package org.phasewalk.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.ApiRequest;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.DisplayFormat;
import picocli.CommandLine.Option;

/** Saves a response as a file, which appears whole or not at all. */
final class DownloadOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 1,
            description = "The file or directory to write to; - for standard output.")
    @Nullable
    Path output;

    @Option(names = "--force", order = 2, description = "Replace a file that exists.")
    boolean force;

    void save(ApiRequest call, String defaultName, Invocation invocation) {
        Path chosen = output == null ? Path.of("") : output;
        Path file = Files.isDirectory(chosen) ? chosen.resolve(defaultName) : chosen;
        boolean piped = file.toString().equals("-");
        if (!piped && Files.exists(file) && !(force && Files.isRegularFile(file))) {
            throw CommandException.badInput(
                    file + " exists. Name another with --output, or replace a file with --force.");
        }
        try {
            Path temporary = piped
                    ? Files.createTempFile("phasewalk", ".part")
                    : Files.createFile(file.resolveSibling(".phasewalk-" + UUID.randomUUID() + ".part"));
            temporary.toFile().deleteOnExit();
            long size = invocation.api().download(call, temporary);
            if (piped) {
                invocation.terminal().copy(temporary);
            } else {
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
                invocation.terminal().note("Wrote " + DisplayFormat.count(size, "byte") + ":");
                invocation.terminal().print(file.toString());
            }
        } catch (IOException e) {
            throw CommandException.ofFile("write " + file, e);
        }
    }
}
