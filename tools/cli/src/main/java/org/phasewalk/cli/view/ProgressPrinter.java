package org.phasewalk.cli.view;

import java.util.function.Consumer;
import org.phasewalk.cli.document.PaidBackends;
import org.phasewalk.cli.terminal.AnsiStyle;
import org.phasewalk.cli.terminal.DisplayFormat;
import org.phasewalk.cli.terminal.StyledText;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.schema.rest.CampaignProgress;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.schema.rest.CampaignState;

/**
 * Shows a campaign's progress: on a terminal as a bar, and in a pipe as a line for each change of state or reason and
 * for each tenth of the shots.
 */
public final class ProgressPrinter implements Consumer<CampaignResponse> {
    private static final int BAR_WIDTH = 20;
    private static final double SECONDS_BEFORE_FORECAST = 3;

    private final Terminal terminal;
    private String lastStage = "";
    private String lastWait = "";
    private long movingSince;
    private double shareAtStart = Double.NaN;

    public ProgressPrinter(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void accept(CampaignResponse campaign) {
        if (campaign.state().isFinal()) {
            terminal.clearStatus();
        } else if (terminal.capabilities().errors()) {
            showBar(campaign);
        } else {
            String stage =
                    campaign.state().label() + waitReason(campaign) + (int) (10 * CampaignPrinter.shareDone(campaign));
            if (!stage.equals(lastStage)) {
                String wait = waitReason(campaign);
                terminal.note(campaign.state().label() + " " + amount(campaign) + (wait.isEmpty() ? "" : ": " + wait));
            }
            lastStage = stage;
        }
    }

    private void showBar(CampaignResponse campaign) {
        // The reason gets its own line, as it may not fit beside the bar. A queued campaign's adds nothing to its
        // state.
        String wait = campaign.state() == CampaignState.QUEUED ? "" : waitReason(campaign);
        if (!wait.equals(lastWait)) {
            terminal.note(wait);
        }
        lastWait = wait;
        int filled = (int) (BAR_WIDTH * CampaignPrinter.shareDone(campaign));
        terminal.showStatus(StyledText.of(campaign.state().label() + " ", CampaignPrinter.style(campaign))
                .append("━".repeat(filled), AnsiStyle.CYAN)
                .append("─".repeat(BAR_WIDTH - filled), AnsiStyle.FAINT)
                .append(" " + amount(campaign))
                .append(forecast(campaign), AnsiStyle.FAINT));
    }

    private static String amount(CampaignResponse campaign) {
        CampaignProgress progress = campaign.progress();
        return CampaignPrinter.percent(campaign) + ", "
                + CampaignPrinter.part(progress.circuitsDone(), progress.circuits()) + " circuits";
    }

    private static String waitReason(CampaignResponse campaign) {
        if (campaign.state() == CampaignState.PAUSED) {
            return "waiting for `phasewalk resume " + CampaignPrinter.shortId(campaign.id()) + "`";
        }
        return campaign.reason() == null ? "" : campaign.reason();
    }

    /** The time left at the pace so far. A paid backend gets none, since a provider's queue has no steady pace. */
    private String forecast(CampaignResponse campaign) {
        double share = CampaignPrinter.shareDone(campaign);
        if (Double.isNaN(shareAtStart) || campaign.state() != CampaignState.RUNNING) {
            shareAtStart = share;
            movingSince = System.nanoTime();
        }
        double seconds = (System.nanoTime() - movingSince) / 1e9;
        if (PaidBackends.isPaid(campaign) || seconds < SECONDS_BEFORE_FORECAST || share <= shareAtStart || share == 1) {
            return "";
        }
        return "  " + DisplayFormat.duration(Math.ceil(seconds * (1 - share) / (share - shareAtStart))) + " left";
    }
}
