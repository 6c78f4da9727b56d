package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandHelpTest {
    private static final String RELEASED = """
            Usage: phasewalk list [-y] [--limit=N] FILE [COMMAND]
            Lists campaigns.
                  FILE        A request.
                  --limit=N   How many.
                                Default: 100
              -y, --yes       Do not ask.
            Commands:
              add, new  Adds one.
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -y, --yes    | --yes       | the flag -y
            --yes        | --force     | the flag --yes
            Default: 100 | Default: 50 | the default 100 for --limit
            add, new     | add         | the command new
            FILE [       | FILE ID [   | exactly 1 required arguments
            """)
    void namesWhatAUserCanNoLongerType(String text, String replacement, String lost) {
        assertThat(changesAfter(text, replacement)).containsExactly("no longer has " + lost);
    }

    @Test
    void allowsNewWordingAndANewOption() {
        assertThat(changesAfter("FILE", "REQUEST")).isEmpty();
        assertThat(changesAfter("Do not ask.", "Asks nothing.\n      --all   Every one."))
                .isEmpty();
    }

    private static List<String> changesAfter(String text, String replacement) {
        assertThat(RELEASED).contains(text);
        return new CommandHelp(RELEASED).breakingChanges(new CommandHelp(RELEASED.replace(text, replacement)));
    }
}
