package org.phasewalk.cli.command;

import org.phasewalk.cli.failure.Failure;
import org.phasewalk.cli.terminal.Terminal;
import picocli.CommandLine.Option;

/** Hardware time costs money, so it is spent only on a typed yes or on {@code --yes}. */
final class HardwareConsent {
    @Option(
            names = {"-y", "--yes"},
            order = 30,
            description = "Spend hardware time without asking.")
    boolean given;

    /** @param cost a sentence that says what would be spent */
    void obtain(String cost, Terminal terminal) {
        if (given) {
            return;
        }
        if (!terminal.screen().input()) {
            throw Failure.badInput(cost + "\nThere is no terminal to ask on. Add --yes to spend it.");
        }
        terminal.note(cost);
        if (!terminal.confirm("Spend it?")) {
            throw Failure.badInput("Not confirmed, so nothing was spent.");
        }
    }
}
