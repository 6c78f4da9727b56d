package org.phasewalk.cli.command;

import org.phasewalk.cli.failure.CommandException;
import picocli.CommandLine.Option;

/** How much of a long list is shown. */
final class LimitOption {
    @Option(names = "--limit", paramLabel = "N", order = 40, description = "Show the newest N. Default: 100.")
    int limit = 100;

    int value() {
        if (limit < 1) {
            throw CommandException.badInput("--limit must be at least 1.");
        }
        return limit;
    }
}
