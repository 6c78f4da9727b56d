package org.phasewalk.stack.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A log that moves to {@code NAME.1} when it is full, so that it never takes much more than twice its limit. */
final class BoundedLog {
    private static final int TAIL_LINES = 15;

    private final Path file;
    private final long limit;
    private final List<String> secrets;
    private final Deque<String> tail = new ArrayDeque<>();

    BoundedLog(Path file, long limit, List<String> secrets) {
        this.file = file;
        this.limit = limit;
        this.secrets = secrets;
    }

    synchronized void append(String text) {
        String line = text;
        for (String secret : secrets) {
            line = line.replace(secret, "[secret]");
        }
        // Stack frames are left out of the tail, since they would push the exception's message out of it.
        if (!line.startsWith("\tat ") && !line.startsWith("\t... ")) {
            remember(line);
        }
        try {
            if (Files.exists(file) && Files.size(file) >= limit) {
                Files.move(file, Path.of(file + ".1"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            // The child's output must still be drained on a full disk, or the child would block.
            remember("(cannot write the log: " + e.getMessage() + ")");
        }
    }

    /** Where the log is and how it ends, for an error message. */
    synchronized String excerpt() {
        return "The end of " + file + ":\n  " + String.join("\n  ", tail);
    }

    private void remember(String line) {
        if (tail.size() == TAIL_LINES) {
            tail.removeFirst();
        }
        tail.addLast(line);
    }
}
