package org.phasewalk.cli.failure;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Ends a command with a message that is written for its user, and no stack trace. */
public class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ExitStatus status;

    public Failure(ExitStatus status, String message) {
        super(message);
        this.status = status;
    }

    public static Failure badInput(String message) {
        return new Failure(ExitStatus.BAD_INPUT, message);
    }

    public static Failure unavailable(String message) {
        return new Failure(ExitStatus.UNAVAILABLE, message);
    }

    /** Says why an attempt such as {@code read walk.yaml} failed. */
    public static Failure ofFile(String attempt, IOException cause) {
        String reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or directory";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return badInput("Cannot " + attempt + ": " + Objects.requireNonNullElse(reason, cause.toString()) + ".");
    }

    public static Failure interrupted() {
        Thread.currentThread().interrupt();
        return unavailable("Interrupted.");
    }

    public ExitStatus status() {
        return status;
    }
}
