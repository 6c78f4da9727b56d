package org.phasewalk.cli.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.document.GenericPoint;
import org.phasewalk.cli.document.ResultDocument;
import org.phasewalk.cli.terminal.AnsiStyle;
import org.phasewalk.cli.terminal.BraillePlot;
import org.phasewalk.cli.terminal.DisplayFormat;
import org.phasewalk.cli.terminal.KeyValueList;
import org.phasewalk.cli.terminal.StyledText;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.TableCell;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.schema.rest.AnalysisSummary;

/** An analysis: a table for each quantity and, on a terminal, a plot. */
public final class ResultPrinter {
    private static final int MAX_UNABRIDGED_POINTS = 40;
    private static final int ABRIDGED_POINTS = 11;
    private static final int MIN_PLOT_POINTS = 5;

    private final Terminal terminal;
    private final boolean allPoints;

    /** A terminal gets a long table abridged, unless every point is asked for. */
    public ResultPrinter(Terminal terminal, boolean allPoints) {
        this.terminal = terminal;
        this.allPoints = allPoints || !terminal.capabilities().output();
    }

    public void print(ResultDocument result) {
        for (int position = 0; position < result.quantities().size(); position++) {
            ResultDocument.Quantity quantity = result.quantities().get(position);
            List<EstimateRow> rows = printHeadingAndSelectRows(quantity);
            double uncertainty = EstimateRow.uncertainty(rows);
            Table<EstimateRow> table = EstimateRow.table(rows)
                    .column("value", row -> row.valueCell(uncertainty))
                    .column("low", row -> TableCell.estimate(row.estimate().low(), uncertainty))
                    .column("high", row -> TableCell.estimate(row.estimate().high(), uncertainty));
            if (rows.stream().anyMatch(row -> row.estimate().bias() != null)) {
                table = table.column(
                        "bias", row -> TableCell.estimate(row.estimate().bias(), uncertainty));
            }
            table.column("exact", row -> TableCell.estimate(row.estimate().exact(), uncertainty))
                    .print(terminal);
            explainUnresolved(rows, uncertainty);
            terminal.print("");
            DeviceAnswersPrinter.print(result.summary().devices(), position, rows, terminal);
            if (terminal.capabilities().output()) {
                plot(EstimateRow.of(quantity.type(), quantity.points()), uncertainty);
            }
        }
        printFacts(result.summary());
        result.summary().warnings().forEach(terminal::warn);
    }

    void explainUnresolved(List<EstimateRow> rows, double uncertainty) {
        if (rows.stream().anyMatch(row -> row.isUnresolved(uncertainty))) {
            terminal.print(StyledText.of(
                    EstimateRow.UNRESOLVED + ": the counts add next to nothing to bounds on the process",
                    AnsiStyle.FAINT));
        }
    }

    /** One row for each real number. Quantities are numbered, since a request may ask for two of one type. */
    public void printCsv(ResultDocument result) {
        record Numbered(int quantity, EstimateRow row) {}
        List<Numbered> rows = new ArrayList<>();
        int number = 0;
        for (ResultDocument.Quantity quantity : result.quantities()) {
            number++;
            for (EstimateRow row : EstimateRow.of(quantity.type(), quantity.points())) {
                rows.add(new Numbered(number, row));
            }
        }
        Table.of(rows)
                .column("quantity", each -> TableCell.count(each.quantity()))
                .column("type", each -> TableCell.of(each.row().type()))
                .column("key", each -> TableCell.of(each.row().key()))
                .column("at", each -> each.row().keyCell())
                .column("part", each -> TableCell.of(each.row().part()))
                .column("value", each -> TableCell.figure(each.row().estimate().value()))
                .column("low", each -> TableCell.figure(each.row().estimate().low()))
                .column("high", each -> TableCell.figure(each.row().estimate().high()))
                .column("exact", each -> TableCell.figure(each.row().estimate().exact()))
                .column(
                        "priorLow",
                        each -> TableCell.figure(each.row().estimate().priorLow()))
                .column(
                        "priorHigh",
                        each -> TableCell.figure(each.row().estimate().priorHigh()))
                .column(
                        "resolved",
                        each -> TableCell.of(
                                String.valueOf(each.row().estimate().resolved())))
                .column("bias", each -> TableCell.figure(each.row().estimate().bias()))
                .printCsv(terminal);
        result.summary().warnings().forEach(terminal::warn);
    }

    static String mitigation(List<String> methods) {
        return methods.isEmpty() ? "none" : String.join(", ", methods);
    }

    /** Prints a quantity's heading, and gives the rows to show under it. */
    List<EstimateRow> printHeadingAndSelectRows(ResultDocument.Quantity quantity) {
        List<GenericPoint> points = quantity.points();
        StyledText heading = StyledText.of(quantity.type(), AnsiStyle.BOLD);
        if (allPoints || points.size() <= MAX_UNABRIDGED_POINTS) {
            terminal.print(heading);
            return EstimateRow.of(quantity.type(), points);
        }
        String cut = "  %d of %s; --all shows every one"
                .formatted(ABRIDGED_POINTS, DisplayFormat.count(points.size(), "point"));
        terminal.print(heading.append(cut, AnsiStyle.FAINT));
        return EstimateRow.of(
                quantity.type(),
                IntStream.range(0, ABRIDGED_POINTS)
                        .mapToObj(index -> points.get(index * (points.size() - 1) / (ABRIDGED_POINTS - 1)))
                        .toList());
    }

    /** The root mean square of the distance between a point and its exact value; null if one has none. */
    static @Nullable Double distanceFromExact(ResultDocument.Quantity quantity) {
        double sum = 0;
        for (EstimateRow row : EstimateRow.of(quantity.type(), quantity.points())) {
            Double exact = row.estimate().exact();
            if (exact == null) {
                return null;
            }
            sum += Math.pow(row.estimate().value() - exact, 2);
        }
        return quantity.points().isEmpty()
                ? null
                : Math.sqrt(sum / quantity.points().size());
    }

    private void plot(List<EstimateRow> rows, double uncertainty) {
        for (String part : rows.stream().map(EstimateRow::part).distinct().toList()) {
            List<EstimateRow> series = rows.stream()
                    .filter(row -> row.part().equals(part) && row.at().size() == 1)
                    .sorted(Comparator.comparing(row -> row.at().get(0)))
                    .toList();
            if (series.size() >= MIN_PLOT_POINTS) {
                plot(
                        series,
                        uncertainty,
                        (part.equals("value") ? series.get(0).type() : part) + " against "
                                + series.get(0).key());
            }
        }
    }

    private void plot(List<EstimateRow> series, double uncertainty, String caption) {
        List<BraillePlot.Dot> measured = new ArrayList<>();
        List<BraillePlot.Dot> exact = new ArrayList<>();
        for (EstimateRow row : series) {
            if (!row.isUnresolved(uncertainty)) {
                measured.add(new BraillePlot.Dot(row.at().get(0), row.estimate().value()));
            }
            if (row.estimate().exact() != null) {
                exact.add(new BraillePlot.Dot(row.at().get(0), row.estimate().exact()));
            }
        }
        List<StyledText> lines = measured.isEmpty()
                ? List.of()
                : BraillePlot.of(
                        caption, measured, exact, terminal.capabilities().columns());
        lines.forEach(terminal::print);
        if (!lines.isEmpty()) {
            terminal.print("");
        }
    }

    private void printFacts(AnalysisSummary result) {
        AnalysisSummary.Usage usage = result.usage();
        String analysis = result.analysis() == null ? "of the counts so far, not stored" : "" + result.analysis();
        KeyValueList facts = new KeyValueList()
                .add("campaign", result.campaign().toString())
                .add("analysis", analysis + (result.partial() ? " (partial)" : ""))
                .add("mitigation", mitigation(result.mitigation()))
                .add("limited by", limit(result.limitedBy()))
                .add("used", CampaignPrinter.work(usage.circuits(), usage.executions(), usage.shots()))
                .add(
                        "oracle calls",
                        usage.oracleCalls() == usage.shots() ? null : DisplayFormat.count(usage.oracleCalls()));
        result.devices()
                .forEach(device -> facts.add("on " + device.backend(), DisplayFormat.count(device.shots(), "shot")));
        AnalysisSummary.Replay replay = result.replay();
        if (replay != null) {
            Double explained = replay.explained();
            facts.add("replay of", CampaignPrinter.shortId(replay.of()))
                    .add("observed error", error(replay.observedError(), "the campaign against the exact value"))
                    .add("model error", error(replay.modelError(), "this replay against the exact value"))
                    .add("residual", error(replay.residualError(), "the campaign against this replay"))
                    .add("shot noise", error(replay.shotNoise(), "what sampling alone would give"))
                    .add(
                            "explained",
                            explained == null ? null : Math.round(100 * explained) + "% of the observed error");
            replay.models().forEach(model -> facts.add(model.noise() + " model", describe(model)));
        }
        facts.print(terminal);
    }

    private static @Nullable String limit(@Nullable String limitedBy) {
        if (limitedBy == null) {
            return null;
        }
        return limitedBy.equals("device")
                ? "the device: more shots would help little"
                : "shots: more would narrow the intervals";
    }

    private static String describe(AnalysisSummary.ReplayModel model) {
        Double error = model.modelError();
        Double explained = model.explained();
        if (error == null) {
            return "too costly to simulate";
        }
        return DisplayFormat.significant(error, 3) + " RMS"
                + (explained == null ? "" : ", explains " + Math.round(100 * explained) + "%")
                + (model.everyFrequency() ? "" : ", at some of the frequencies");
    }

    private static @Nullable String error(@Nullable Double rms, String meaning) {
        return rms == null ? null : DisplayFormat.significant(rms, 3) + " RMS, " + meaning;
    }
}
