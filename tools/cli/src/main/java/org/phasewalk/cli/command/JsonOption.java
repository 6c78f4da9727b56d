package org.phasewalk.cli.command;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Consumer;
import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.terminal.Terminal;
import picocli.CommandLine.Option;

/** The option {@code --json}, which prints the server's JSON in place of formatted text. */
class JsonOption {
    @Option(
            names = "--json",
            order = 50,
            description = "Print the JSON document, and nothing else, on standard output.")
    boolean json;

    final <T> void print(ParsedResponse<T> response, Terminal terminal, Consumer<T> printAsText) {
        printIfAsked(response.json(), terminal);
        if (!json) {
            printAsText.accept(response.value());
        }
    }

    final void printIfAsked(JsonNode document, Terminal terminal) {
        if (json) {
            terminal.printDocument(document.toPrettyString() + "\n");
        }
    }
}
