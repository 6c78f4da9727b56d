package org.phasewalk.cli.command;

import java.util.List;
import java.util.function.Function;
import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.Terminal;
import picocli.CommandLine.Option;

/** Adds {@code --csv} to {@code --json}, for a command whose output is a table. */
class TableOptions extends JsonOption {
    @Option(names = "--csv", order = 51, description = "Print CSV that is safe to open in a spreadsheet.")
    boolean csv;

    /** @param emptyMessage what to say instead of an empty table */
    final <T> void printList(
            ParsedResponse<List<T>> response,
            Terminal terminal,
            Function<List<T>, Table<T>> table,
            String emptyMessage) {
        print(response, terminal, items -> {
            if (csv) {
                table.apply(items).printCsv(terminal);
            } else if (items.isEmpty()) {
                terminal.note(emptyMessage);
            } else {
                table.apply(items).print(terminal);
            }
        });
        if (response.json().hasNonNull("next") && !json) {
            terminal.flush();
            terminal.note("There are more. --limit raises the number shown.");
        }
    }
}
