package org.phasewalk.cli.command;

import java.util.List;
import org.phasewalk.cli.api.ApiRequest;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.TableCell;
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
    private static final String ID_DESCRIPTION = "A dead letter's number, as `dead-letters` lists it.";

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
    void list(@Mixin LimitOption limitOption, @Mixin TableOptions format) {
        format.printList(
                invocation.api().first(limitOption.value(), ApiRequest.to("dead-letters"), DeadLetterResponse.class),
                invocation.terminal(),
                DeadLettersCommand::table,
                "There are no dead letters.");
    }

    @Command(name = "resend", description = "Publish one again on the topic that it came from.")
    void resend(@Parameters(paramLabel = "N", description = ID_DESCRIPTION) long id, @Mixin JsonOption format) {
        Terminal terminal = invocation.terminal();
        format.print(
                invocation.api().document(route(id, "resend").postOnce(), DeadLetterResponse.class),
                terminal,
                letter -> terminal.print("Dead letter " + letter.id() + " was sent again to " + letter.topic() + "."));
    }

    @Command(name = "save", description = "Write its bytes to a file.")
    void save(@Parameters(paramLabel = "N", description = ID_DESCRIPTION) long id, @Mixin DownloadOptions download) {
        download.save(route(id, "payload"), "dead-letter-" + id, invocation);
    }

    private static ApiRequest route(long id, String action) {
        return ApiRequest.to("dead-letters", Long.toString(id), action);
    }

    private static Table<DeadLetterResponse> table(List<DeadLetterResponse> letters) {
        return Table.of(letters)
                .column("id", letter -> TableCell.number(letter.id(), () -> Long.toString(letter.id())))
                .column("received", letter -> TableCell.time(letter.receivedAt()))
                .column("topic", letter -> TableCell.of(letter.topic()))
                .column("bytes", letter -> TableCell.count(letter.bytes()))
                .column("resent", letter -> TableCell.time(letter.resentAt()))
                .column("reason", letter -> TableCell.of(letter.reason()));
    }
}
