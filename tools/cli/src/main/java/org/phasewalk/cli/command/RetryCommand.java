package org.phasewalk.cli.command;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.Answer;
import org.phasewalk.cli.document.PaidBackends;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Numbers;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.CampaignView;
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
    CampaignId id;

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
    HardwareConsent consent;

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
            consent.obtain(
                    "This runs the missing " + Numbers.count(missing, "shot") + " on " + before.backend() + ".",
                    terminal);
        }
        Answer<CampaignResponse> after =
                invocation.api().document(id.route("retry").postOnce(body()), CampaignResponse.class);
        output.print(
                after,
                terminal,
                campaign -> terminal.print("Campaign " + CampaignView.shortId(campaign.id()) + " is "
                        + campaign.state().label() + "."));
        Follower follower = new Follower(invocation);
        if (Follower.isAborted(after.value())) {
            throw follower.aborted(after.value());
        }
        follower.leave(after.value());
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
