package org.phasewalk.cli.command;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.phasewalk.cli.api.ParsedResponse;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.view.CampaignPrinter;
import org.phasewalk.schema.rest.CampaignResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The commands pause, resume and cancel, which take only a campaign's id. Repeating one is harmless. */
abstract sealed class ControlCommand implements Runnable {
    private static final Duration PROVIDER_CANCEL_WAIT = Duration.ofSeconds(15);

    private final Invocation invocation;
    private final String action;

    @Mixin
    CampaignIdParameter id;

    @Mixin
    JsonOption output;

    ControlCommand(Invocation invocation, String action) {
        this.invocation = invocation;
        this.action = action;
    }

    @Override
    public void run() {
        Terminal terminal = invocation.terminal();
        ParsedResponse<CampaignResponse> response =
                invocation.api().document(id.route(action).post(), CampaignResponse.class);
        CampaignResponse campaign = response.value();
        output.print(
                response,
                terminal,
                changed -> terminal.print("Campaign " + CampaignPrinter.shortId(changed.id()) + " is "
                        + changed.state().label() + "."));
        new CampaignFollower(invocation).printHowToFollow(campaign);
        if (CampaignFollower.isAborted(campaign) && CampaignFollower.isOnIbm(campaign)) {
            waitForProviderCancel(terminal);
        }
    }

    /**
     * Keeps a temporary stack running long enough for its IBM worker to cancel the provider's jobs, or warns that the
     * stack has no such worker.
     */
    private void waitForProviderCancel(Terminal terminal) {
        if (invocation.lacksIbmWorker()) {
            terminal.warn("Jobs that IBM holds are not cancelled until " + CampaignFollower.IBM_WORKER_CONDITION);
        } else if (invocation.isStackTemporary()) {
            terminal.warn("IBM is told only while a stack runs. This one stays for " + PROVIDER_CANCEL_WAIT.toSeconds()
                    + " s; `" + invocation.command("up") + "` goes on until IBM has heard.");
            LockSupport.parkNanos(PROVIDER_CANCEL_WAIT.toNanos());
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
