package org.phasewalk.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.stochastic.input.Spelling;

/** A file's bytes as they were saved. */
public final class InputFile {
    private static final int MAX_BYTES = 16 << 20;

    private final String name;
    private final Path folder;
    private final byte[] bytes;

    private InputFile(String name, Path folder, byte[] bytes) {
        this.name = name;
        this.folder = folder;
        this.bytes = bytes;
    }

    private InputFile(String name, Path folder, InputStream content) throws IOException {
        this(name, folder, content.readNBytes(MAX_BYTES + 1));

        if (bytes.length > MAX_BYTES) {
            throw CommandException.badInput(name + " is larger than the limit of " + (MAX_BYTES >> 20) + " MB.");
        }
    }

    /** A path of {@code -} stands for standard input. */
    public static InputFile read(Path path, InputStream standardInput) {
        try {
            return path.toString().equals("-")
                    ? new InputFile("standard input", Path.of(""), standardInput)
                    : read(path);
        } catch (IOException e) {
            throw CommandException.ofFile("read standard input", e);
        }
    }

    static InputFile read(Path path) {
        try (InputStream content = Files.newInputStream(path)) {
            return new InputFile(path.toString(), path.resolveSibling(""), content);
        } catch (IOException e) {
            throw CommandException.ofFile("read " + path, e);
        }
    }

    /** The file that this one names. A relative name starts from this file's folder or, for standard input, the current one. */
    InputFile beside(String other) {
        try {
            return read(folder.resolve(other));
        } catch (InvalidPathException e) {
            throw invalid(Spelling.quoted(other) + " cannot be the name of a file");
        }
    }

    InputFile withBytes(byte[] others) {
        return new InputFile(name, folder, others);
    }

    public byte[] bytes() {
        return bytes;
    }

    /** An error in the file's content, with the file's name before the message. */
    public CommandException invalid(Exception cause) {
        return invalid(String.valueOf(cause.getMessage()));
    }

    CommandException invalid(String cause) {
        return CommandException.badInput(name + ": " + cause);
    }
}
