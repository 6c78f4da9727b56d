package org.phasewalk.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.phasewalk.cli.failure.Failure;

/** A file's bytes as they were saved. */
public final class InputFile {
    private static final int LARGEST = 16 << 20;

    private final String name;
    private final byte[] bytes;

    private InputFile(String name, InputStream content) throws IOException {
        this.name = name;
        this.bytes = content.readNBytes(LARGEST + 1);
        if (bytes.length > LARGEST) {
            throw Failure.badInput(name + " is larger than the limit of " + (LARGEST >> 20) + " MB.");
        }
    }

    /** A path of {@code -} stands for standard input. */
    public static InputFile read(Path path, InputStream standardInput) {
        try {
            return path.toString().equals("-") ? new InputFile("standard input", standardInput) : read(path);
        } catch (IOException e) {
            throw Failure.ofFile("read standard input", e);
        }
    }

    static InputFile read(Path path) {
        try (InputStream content = Files.newInputStream(path)) {
            return new InputFile(path.toString(), content);
        } catch (IOException e) {
            throw Failure.ofFile("read " + path, e);
        }
    }

    public byte[] bytes() {
        return bytes;
    }

    /** A complaint about its content. */
    public Failure fault(Exception cause) {
        return fault(String.valueOf(cause.getMessage()));
    }

    Failure fault(String cause) {
        return Failure.badInput(name + ": " + cause);
    }
}
