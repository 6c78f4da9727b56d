package org.phasewalk.cli.failure;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Ends a command with a message that is written for its user, and no stack trace. */
public class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ExitStatus status;

    public CommandException(ExitStatus status, String message) {
        super(message);
        this.status = status;
    }

    public static CommandException badInput(String message) {
        return new CommandException(ExitStatus.BAD_INPUT, message);
    }

    public static CommandException unavailable(String message) {
        return new CommandException(ExitStatus.UNAVAILABLE, message);
    }

    /** Says why an attempt such as {@code read walk.yaml} failed. */
    public static CommandException ofFile(String attempt, IOException cause) {
        String reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or directory";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return badInput("Cannot " + attempt + ": " + Objects.requireNonNullElse(reason, cause.toString()) + ".");
    }

    public static CommandException interrupted() {
        Thread.currentThread().interrupt();
        return unavailable("Interrupted.");
    }

    public ExitStatus status() {
        return status;
    }
}
