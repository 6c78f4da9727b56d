package org.phasewalk.cli.view;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.phasewalk.cli.document.PaidBackends;
import org.phasewalk.cli.terminal.Cell;
import org.phasewalk.cli.terminal.Facts;
import org.phasewalk.cli.terminal.Numbers;
import org.phasewalk.cli.terminal.Style;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.terminal.Text;
import org.phasewalk.schema.rest.CampaignProgress;
import org.phasewalk.schema.rest.CampaignResponse;

/** One campaign, or a list of them. */
public final class CampaignView {
    private CampaignView() {}

    public static Table<CampaignResponse> table(List<CampaignResponse> campaigns, boolean shortIds) {
        return Table.of(campaigns)
                .column(
                        "id",
                        each -> Cell.shortened(
                                each.id().toString(),
                                shortIds ? shortId(each.id()) : each.id().toString()))
                .column("state", each -> Cell.of(each.state().label(), style(each)))
                .column("done", each -> Cell.number(shareDone(each), () -> percent(each)))
                .column("backend", each -> Cell.of(each.backend()))
                .column("submitted", each -> Cell.time(each.createdAt()))
                .column("name", each -> Cell.of(each.name()));
    }

    public static void print(CampaignResponse campaign, Terminal terminal) {
        CampaignProgress progress = campaign.progress();
        Instant end = campaign.finishedAt();
        new Facts()
                .add("campaign", campaign.id().toString())
                .add("name", campaign.name())
                .add("state", Text.of(campaign.state().label(), style(campaign)))
                .add("reason", campaign.reason())
                .add("backend", campaign.backend())
                .add("replay of", Objects.toString(campaign.replayOf(), null))
                .add("circuits", part(progress.circuitsDone(), progress.circuits()))
                .add("executions", part(progress.executionsDone(), progress.executions()))
                .add("shots", part(progress.shotsDone(), progress.shots()) + " (" + percent(campaign) + ")")
                .add("QPU time", PaidBackends.isPaid(campaign) ? Numbers.duration(campaign.qpuSeconds()) : null)
                .add("analyses", Numbers.count(campaign.analyses()))
                .add("seed", Long.toString(campaign.seed()))
                .add("submitted", Numbers.time(campaign.createdAt()) + " by " + campaign.submittedBy())
                .add("ended", end == null ? null : Numbers.time(end) + ", after " + between(campaign.createdAt(), end))
                .print(terminal);
        campaign.warnings().forEach(terminal::warn);
    }

    /** Such as "402 circuits, 1,608 executions, 13,172,736 shots". */
    public static String work(long circuits, long executions, long shots) {
        return String.join(
                ", ",
                Numbers.count(circuits, "circuit"),
                Numbers.count(executions, "execution"),
                Numbers.count(shots, "shot"));
    }

    /** The first eight characters of an id, by which people name a campaign. */
    public static String shortId(UUID id) {
        return id.toString().substring(0, 8);
    }

    /** The share of the planned shots that is stored, from 0 to 1. */
    static double shareDone(CampaignResponse campaign) {
        CampaignProgress progress = campaign.progress();
        return progress.shots() == 0 ? 0 : Math.min(1, (double) progress.shotsDone() / progress.shots());
    }

    static Style style(CampaignResponse campaign) {
        return switch (campaign.state()) {
            case COMPLETED -> Style.GREEN;
            case FAILED -> Style.RED;
            case PAUSED, CANCELLED -> Style.YELLOW;
            case QUEUED, RUNNING -> Style.CYAN;
        };
    }

    /** Rounded down, so that 100% means all. */
    static String percent(CampaignResponse campaign) {
        return (int) (100 * shareDone(campaign)) + "%";
    }

    static String part(long done, long planned) {
        return Numbers.count(done) + " of " + Numbers.count(planned);
    }

    private static String between(Instant start, Instant end) {
        return Numbers.duration(Duration.between(start, end).toMillis() / 1000.0);
    }
}
