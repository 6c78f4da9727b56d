package org.phasewalk.cli.view;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.phasewalk.cli.document.PaidBackends;
import org.phasewalk.cli.terminal.AnsiStyle;
import org.phasewalk.cli.terminal.DisplayFormat;
import org.phasewalk.cli.terminal.KeyValueList;
import org.phasewalk.cli.terminal.StyledText;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.TableCell;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.schema.rest.CampaignProgress;
import org.phasewalk.schema.rest.CampaignResponse;

/** One campaign, or a list of them. */
public final class CampaignPrinter {
    private CampaignPrinter() {}

    public static Table<CampaignResponse> table(List<CampaignResponse> campaigns, boolean shortIds) {
        return Table.of(campaigns)
                .column(
                        "id",
                        each -> TableCell.shortened(
                                each.id().toString(),
                                shortIds ? shortId(each.id()) : each.id().toString()))
                .column("state", each -> TableCell.of(each.state().label(), style(each)))
                .column("done", each -> TableCell.number(shareDone(each), () -> percent(each)))
                .column("backend", each -> TableCell.of(backends(each)))
                .column("submitted", each -> TableCell.time(each.createdAt()))
                .column("name", each -> TableCell.of(each.name()));
    }

    public static void print(CampaignResponse campaign, Terminal terminal) {
        CampaignProgress progress = campaign.progress();
        Instant end = campaign.finishedAt();
        new KeyValueList()
                .add("campaign", campaign.id().toString())
                .add("name", campaign.name())
                .add("state", StyledText.of(campaign.state().label(), style(campaign)))
                .add("reason", campaign.reason())
                .add("backend", backends(campaign))
                .add("replay of", Objects.toString(campaign.replayOf(), null))
                .add("circuits", part(progress.circuitsDone(), progress.circuits()))
                .add("executions", part(progress.executionsDone(), progress.executions()))
                .add("shots", part(progress.shotsDone(), progress.shots()) + " (" + percent(campaign) + ")")
                .add("QPU time", PaidBackends.isPaid(campaign) ? DisplayFormat.duration(campaign.qpuSeconds()) : null)
                .add("analyses", DisplayFormat.count(campaign.analyses()))
                .add("seed", Long.toString(campaign.seed()))
                .add("submitted", DisplayFormat.time(campaign.createdAt()) + " by " + campaign.submittedBy())
                .add(
                        "ended",
                        end == null ? null : DisplayFormat.time(end) + ", after " + between(campaign.createdAt(), end))
                .print(terminal);
        campaign.warnings().forEach(terminal::warn);
    }

    /** The campaign's backend, or all of them if it has several. */
    public static String backends(CampaignResponse campaign) {
        return campaign.backends().isEmpty() ? campaign.backend() : String.join(", ", campaign.backends());
    }

    /** Such as "402 circuits, 1,608 executions, 13,172,736 shots". */
    public static String work(long circuits, long executions, long shots) {
        return String.join(
                ", ",
                DisplayFormat.count(circuits, "circuit"),
                DisplayFormat.count(executions, "execution"),
                DisplayFormat.count(shots, "shot"));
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

    static AnsiStyle style(CampaignResponse campaign) {
        return switch (campaign.state()) {
            case COMPLETED -> AnsiStyle.GREEN;
            case FAILED -> AnsiStyle.RED;
            case PAUSED, CANCELLED -> AnsiStyle.YELLOW;
            case QUEUED, RUNNING -> AnsiStyle.CYAN;
        };
    }

    /** Rounded down, so that 100% means all. */
    static String percent(CampaignResponse campaign) {
        return (int) (100 * shareDone(campaign)) + "%";
    }

    static String part(long done, long planned) {
        return DisplayFormat.count(done) + " of " + DisplayFormat.count(planned);
    }

    private static String between(Instant start, Instant end) {
        return DisplayFormat.duration(Duration.between(start, end).toMillis() / 1000.0);
    }
}
