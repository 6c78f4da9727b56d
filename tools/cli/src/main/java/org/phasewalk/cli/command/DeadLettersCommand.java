package org.phasewalk.cli.command;

import java.util.List;
import org.phasewalk.cli.api.Call;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Cell;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.schema.rest.DeadLetterResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "dead-letters",
        description = "List the Kafka records that could not be read, or send one again.",
        footer = {
            "  phasewalk dead-letters",
            "  phasewalk dead-letters save 7 -o record.json",
            "  phasewalk dead-letters resend 7"
        })
final class DeadLettersCommand implements Runnable {
    private static final String NUMBER = "A dead letter's number, as `dead-letters` lists it.";

    private final Invocation invocation;

    @Mixin
    LimitOption limit;

    @Mixin
    TableOptions output;

    DeadLettersCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        list(limit, output);
    }

    @Command(name = "list", description = "List them, newest first.")
    void list(@Mixin LimitOption most, @Mixin TableOptions format) {
        format.printList(
                invocation.api().first(most.value(), Call.to("dead-letters"), DeadLetterResponse.class),
                invocation.terminal(),
                DeadLettersCommand::table,
                "There are no dead letters.");
    }

    @Command(name = "resend", description = "Publish one again on the topic that it came from.")
    void resend(@Parameters(paramLabel = "N", description = NUMBER) long id, @Mixin JsonOption format) {
        Terminal terminal = invocation.terminal();
        format.print(
                invocation.api().document(route(id, "resend").postOnce(), DeadLetterResponse.class),
                terminal,
                letter -> terminal.print("Dead letter " + letter.id() + " was sent again to " + letter.topic() + "."));
    }

    @Command(name = "save", description = "Write its bytes to a file.")
    void save(@Parameters(paramLabel = "N", description = NUMBER) long id, @Mixin Download download) {
        download.save(route(id, "payload"), "dead-letter-" + id, invocation);
    }

    private static Call route(long id, String action) {
        return Call.to("dead-letters", Long.toString(id), action);
    }

    private static Table<DeadLetterResponse> table(List<DeadLetterResponse> letters) {
        return Table.of(letters)
                .column("id", letter -> Cell.number(letter.id(), () -> Long.toString(letter.id())))
                .column("received", letter -> Cell.time(letter.receivedAt()))
                .column("topic", letter -> Cell.of(letter.topic()))
                .column("bytes", letter -> Cell.count(letter.bytes()))
                .column("resent", letter -> Cell.time(letter.resentAt()))
                .column("reason", letter -> Cell.of(letter.reason()));
    }
}
