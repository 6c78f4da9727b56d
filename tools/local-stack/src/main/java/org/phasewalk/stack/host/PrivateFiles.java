package org.phasewalk.stack.host;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** Files and directories that only their owner can read, from the moment they exist. */
public final class PrivateFiles {
    private static final SecureRandom RANDOM = new SecureRandom();

    private PrivateFiles() {}

    /** Creates the directory if it is missing. One that exists keeps its permissions. */
    public static Path directory(Path directory) {
        Path absolute = directory.toAbsolutePath();
        try {
            if (!Files.isDirectory(absolute)) {
                Files.createDirectories(absolute.resolve("..").normalize());
                Files.createDirectories(
                        absolute, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
            return absolute.toRealPath();
        } catch (IOException e) {
            throw new StackException("Cannot create the directory " + absolute, e);
        }
    }

    /** Replaces the file in one step, so that a reader or a crash never sees half of it. */
    public static void write(Path file, String text) {
        try {
            // A temporary file is created with mode 0600.
            Path draft = Files.createTempFile(file.resolveSibling("."), ".draft", "");
            Files.writeString(draft, text);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new StackException("Cannot write " + file, e);
        }
    }

    /** The secret in the file: 192 random bits, drawn on first use. */
    public static String secret(Path file) {
        if (!Files.exists(file)) {
            byte[] bytes = new byte[24];
            RANDOM.nextBytes(bytes);
            write(file, HexFormat.of().formatHex(bytes) + "\n");
        }
        return read(file).orElseThrow(() -> new StackException(file + " has just been deleted."));
    }

    /** The file's text without the space around it, if there is such a file. */
    public static Optional<String> read(Path file) {
        try {
            return Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip());
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new StackException("Cannot read " + file, e);
        }
    }

    /** Deletes a file, or a directory with all that it holds, if it exists. Links are not followed. */
    public static void delete(Path path) {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(path)) {
            for (Path each : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(each);
            }
        } catch (IOException e) {
            throw new StackException("Cannot delete " + path, e);
        }
    }
}
