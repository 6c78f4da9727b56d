package org.phasewalk.cli.view;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.phasewalk.cli.document.Campaign;
import org.phasewalk.cli.terminal.Cell;
import org.phasewalk.cli.terminal.Facts;
import org.phasewalk.cli.terminal.Numbers;
import org.phasewalk.cli.terminal.Style;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.terminal.Text;

/** One campaign, or a list of them. */
public final class CampaignView {
    private CampaignView() {}

    public static Table<Campaign> table(List<Campaign> campaigns, boolean shortIds) {
        return Table.of(campaigns)
                .column("id", each -> Cell.shortened(each.id(), shortIds ? each.shortId() : each.id()))
                .column("state", each -> Cell.of(each.state(), style(each)))
                .column("done", each -> Cell.number(each.progress().share(), () -> percent(each)))
                .column("backend", each -> Cell.of(each.backend()))
                .column("submitted", each -> Cell.time(each.createdAt()))
                .column("name", each -> Cell.of(each.name()));
    }

    public static void print(Campaign campaign, Terminal terminal) {
        Campaign.Progress progress = campaign.progress();
        Instant end = campaign.finishedAt();
        new Facts()
                .add("campaign", campaign.id())
                .add("name", campaign.name())
                .add("state", Text.of(campaign.state(), style(campaign)))
                .add("reason", campaign.reason())
                .add("backend", campaign.backend())
                .add("replay of", campaign.replayOf())
                .add("circuits", part(progress.circuitsDone(), progress.circuits()))
                .add("executions", part(progress.executionsDone(), progress.executions()))
                .add("shots", part(progress.shotsDone(), progress.shots()) + " (" + percent(campaign) + ")")
                .add("QPU time", campaign.isOnHardware() ? Numbers.duration(campaign.qpuSeconds()) : null)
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

    static Style style(Campaign campaign) {
        return switch (campaign.state()) {
            case "completed" -> Style.GREEN;
            case "failed" -> Style.RED;
            case "paused", "cancelled" -> Style.YELLOW;
            default -> Style.CYAN;
        };
    }

    /** Rounded down, so that 100% means all. */
    static String percent(Campaign campaign) {
        return (int) (100 * campaign.progress().share()) + "%";
    }

    static String part(long done, long planned) {
        return Numbers.count(done) + " of " + Numbers.count(planned);
    }

    private static String between(Instant start, Instant end) {
        return Numbers.duration(Duration.between(start, end).toMillis() / 1000.0);
    }
}
