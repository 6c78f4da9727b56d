package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Compares the help of every released command with that of the current one. */
class CommandsIT {
    private final List<String> changes = new ArrayList<>();

    @Test
    void everyCommandFlagAndArgumentStays() {
        CommandHelp top = compare("");
        // The launcher, and not picocli, knows this command, so the list of commands lacks it.
        CommandHelp standIn = compare("stand-in ");

        assertThat(top.subcommands()).contains("run", "dead-letters");
        assertThat(standIn.features()).contains("the option --port");
        assertThat(changes).isEmpty();
    }

    /** Compares a command and those below it, and returns its released help. */
    private CommandHelp compare(String words) {
        String[] arguments = (words + "--help").split(" ");
        CommandHelp released = new CommandHelp(
                UnpackedArchive.RELEASE.start(Map.of(), arguments).output());
        CommandHelp current = new CommandHelp(
                UnpackedArchive.CURRENT.start(Map.of(), arguments).output());
        released.breakingChanges(current).forEach(change -> changes.add("phasewalk " + words + change));
        released.subcommands().stream()
                .filter(current.subcommands()::contains)
                .forEach(name -> compare(words + name + " "));
        return released;
    }
}
