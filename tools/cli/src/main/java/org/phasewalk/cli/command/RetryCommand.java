package org.phasewalk.cli.command;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.document.PaidBackends;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.DisplayFormat;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.CampaignPrinter;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.schema.rest.CampaignState;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "retry",
        description = "Run what a failed or cancelled campaign is missing.",
        footer = {"  phasewalk retry 3f2a", "  phasewalk retry 3f2a --budget-seconds 900 --yes"})
final class RetryCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    CampaignIdParameter id;

    @Option(
            names = "--budget-shots",
            paramLabel = "N",
            order = 1,
            description = "A new cap on the campaign's shots, those already run included.")
    @Nullable
    String shots;

    @Option(
            names = "--budget-seconds",
            paramLabel = "N",
            order = 2,
            description = "A new cap on its QPU seconds, those already spent included.")
    @Nullable
    String seconds;

    @Mixin
    SpendingConfirmation confirmation;

    @Mixin
    JsonOption output;

    RetryCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Terminal terminal = invocation.terminal();
        CampaignResponse before = invocation.api().campaign(id.text).value();
        if (PaidBackends.isPaid(before) && before.state() != CampaignState.COMPLETED) {
            long missing = before.progress().shots() - before.progress().shotsDone();
            confirmation.require(
                    "This runs the missing " + DisplayFormat.count(missing, "shot") + " on "
                            + CampaignPrinter.backends(before) + ".",
                    terminal);
        }
        ParsedResponse<CampaignResponse> after =
                invocation.api().document(id.route("retry").postOnce(body()), CampaignResponse.class);
        output.print(
                after,
                terminal,
                campaign -> terminal.print("Campaign " + CampaignPrinter.shortId(campaign.id()) + " is "
                        + campaign.state().label() + "."));
        CampaignFollower follower = new CampaignFollower(invocation);
        if (CampaignFollower.isAborted(after.value())) {
            throw follower.abortedException(after.value());
        }
        follower.printHowToFollow(after.value());
    }

    /** The numbers go as text, so that the server reads them as it would in a request. */
    private byte[] body() {
        ObjectNode body = JsonNodeFactory.instance.objectNode();
        if (shots != null) {
            body.withObjectProperty("budget").put("shots", shots);
        }
        if (seconds != null) {
            body.withObjectProperty("budget").put("seconds", seconds);
        }
        return body.toString().getBytes(StandardCharsets.UTF_8);
    }
}
