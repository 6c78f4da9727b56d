package org.phasewalk.cli.command;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.phasewalk.cli.api.Answer;
import org.phasewalk.cli.document.PaidBackends;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.CampaignView;
import org.phasewalk.schema.rest.CampaignResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The moves that take a campaign's id and nothing else. Repeating one is harmless. */
abstract sealed class ControlCommand implements Runnable {
    private static final Duration TIME_TO_TELL_PROVIDER = Duration.ofSeconds(15);

    private final Invocation invocation;
    private final String action;

    @Mixin
    CampaignId id;

    @Mixin
    JsonOption output;

    ControlCommand(Invocation invocation, String action) {
        this.invocation = invocation;
        this.action = action;
    }

    @Override
    public void run() {
        Terminal terminal = invocation.terminal();
        Answer<CampaignResponse> answer =
                invocation.api().document(id.route(action).post(), CampaignResponse.class);
        CampaignResponse campaign = answer.value();
        output.print(
                answer,
                terminal,
                moved -> terminal.print("Campaign " + CampaignView.shortId(moved.id()) + " is "
                        + moved.state().label() + "."));
        new Follower(invocation).leave(campaign);
        if (Follower.isAborted(campaign) && PaidBackends.isPaid(campaign)) {
            letProviderHear(terminal);
        }
    }

    /** The IBM worker withdraws the provider's jobs, and it would be stopped before it had. */
    private void letProviderHear(Terminal terminal) {
        if (invocation.lacksHardwareWorker()) {
            terminal.warn("Jobs that IBM holds are not cancelled until " + Follower.WITH_HARDWARE_WORKER);
        } else if (invocation.isStackTemporary()) {
            terminal.warn("IBM is told only while a stack runs. This one stays for " + TIME_TO_TELL_PROVIDER.toSeconds()
                    + " s; `" + invocation.command("up") + "` goes on until IBM has heard.");
            LockSupport.parkNanos(TIME_TO_TELL_PROVIDER.toNanos());
        }
    }

    @Command(
            name = "pause",
            description = "Send no more of a campaign's jobs. Those under way finish.",
            footer = "  phasewalk pause 3f2a")
    static final class Pause extends ControlCommand {
        Pause(Invocation invocation) {
            super(invocation, "pause");
        }
    }

    @Command(name = "resume", description = "Go on with a paused campaign.", footer = "  phasewalk resume 3f2a")
    static final class Resume extends ControlCommand {
        Resume(Invocation invocation) {
            super(invocation, "resume");
        }
    }

    @Command(
            name = "cancel",
            description = "Stop a campaign and its provider jobs. What was measured stays.",
            footer = "  phasewalk cancel 3f2a")
    static final class Cancel extends ControlCommand {
        Cancel(Invocation invocation) {
            super(invocation, "cancel");
        }
    }
}
