package org.phasewalk.cli.view;

import java.util.function.Consumer;
import org.phasewalk.cli.document.PaidBackends;
import org.phasewalk.cli.terminal.Numbers;
import org.phasewalk.cli.terminal.Style;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.terminal.Text;
import org.phasewalk.schema.rest.CampaignProgress;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.schema.rest.CampaignState;

/** A bar on a terminal. In a pipe, a line for each change of state or reason, and for each tenth of the shots. */
public final class ProgressView implements Consumer<CampaignResponse> {
    private static final int BAR = 20;
    private static final double SECONDS_BEFORE_FORECAST = 3;

    private final Terminal terminal;
    private String lastStage = "";
    private String lastWait = "";
    private long movingSince;
    private double shareThen = Double.NaN;

    public ProgressView(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void accept(CampaignResponse campaign) {
        if (campaign.state().isFinal()) {
            terminal.clearStatus();
        } else if (terminal.screen().errors()) {
            showBar(campaign);
        } else {
            String stage = campaign.state().label() + waitOf(campaign) + (int) (10 * CampaignView.shareDone(campaign));
            if (!stage.equals(lastStage)) {
                String wait = waitOf(campaign);
                terminal.note(campaign.state().label() + " " + amount(campaign) + (wait.isEmpty() ? "" : ": " + wait));
            }
            lastStage = stage;
        }
    }

    private void showBar(CampaignResponse campaign) {
        // A reason may be too long for the bar's line. That of a queued campaign says no more than its state.
        String wait = campaign.state() == CampaignState.QUEUED ? "" : waitOf(campaign);
        if (!wait.equals(lastWait)) {
            terminal.note(wait);
        }
        lastWait = wait;
        int filled = (int) (BAR * CampaignView.shareDone(campaign));
        terminal.showStatus(Text.of(campaign.state().label() + " ", CampaignView.style(campaign))
                .then("━".repeat(filled), Style.CYAN)
                .then("─".repeat(BAR - filled), Style.FAINT)
                .then(" " + amount(campaign))
                .then(forecast(campaign), Style.FAINT));
    }

    private static String amount(CampaignResponse campaign) {
        CampaignProgress progress = campaign.progress();
        return CampaignView.percent(campaign) + ", " + CampaignView.part(progress.circuitsDone(), progress.circuits())
                + " circuits";
    }

    private static String waitOf(CampaignResponse campaign) {
        if (campaign.state() == CampaignState.PAUSED) {
            return "waiting for `phasewalk resume " + CampaignView.shortId(campaign.id()) + "`";
        }
        return campaign.reason() == null ? "" : campaign.reason();
    }

    /** From the pace so far. A provider's queue has no pace. */
    private String forecast(CampaignResponse campaign) {
        double share = CampaignView.shareDone(campaign);
        if (Double.isNaN(shareThen) || campaign.state() != CampaignState.RUNNING) {
            shareThen = share;
            movingSince = System.nanoTime();
        }
        double seconds = (System.nanoTime() - movingSince) / 1e9;
        if (PaidBackends.isPaid(campaign) || seconds < SECONDS_BEFORE_FORECAST || share <= shareThen || share == 1) {
            return "";
        }
        return "  " + Numbers.duration(Math.ceil(seconds * (1 - share) / (share - shareThen))) + " left";
    }
}
