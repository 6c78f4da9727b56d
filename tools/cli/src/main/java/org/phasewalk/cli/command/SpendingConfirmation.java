package org.phasewalk.cli.command;

import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.terminal.Terminal;
import picocli.CommandLine.Option;

/** Hardware time costs money, so it is spent only on a typed yes or on {@code --yes}. */
final class SpendingConfirmation {
    @Option(
            names = {"-y", "--yes"},
            order = 30,
            description = "Spend hardware time without asking.")
    boolean given;

    /** @param cost a sentence that says what would be spent */
    void require(String cost, Terminal terminal) {
        if (given) {
            return;
        }
        if (!terminal.capabilities().input()) {
            throw CommandException.badInput(cost + "\nThere is no terminal to ask on. Add --yes to spend it.");
        }
        terminal.note(cost);
        if (!terminal.confirm("Spend it?")) {
            throw CommandException.badInput("Not confirmed, so nothing was spent.");
        }
    }
}
