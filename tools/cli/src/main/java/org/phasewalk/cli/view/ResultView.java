package org.phasewalk.cli.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.document.Point;
import org.phasewalk.cli.document.Result;
import org.phasewalk.cli.terminal.Cell;
import org.phasewalk.cli.terminal.Facts;
import org.phasewalk.cli.terminal.Numbers;
import org.phasewalk.cli.terminal.Plot;
import org.phasewalk.cli.terminal.Style;
import org.phasewalk.cli.terminal.Table;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.terminal.Text;
import org.phasewalk.schema.rest.AnalysisSummary;

/** An analysis: a table for each quantity and, on a terminal, a plot. */
public final class ResultView {
    private static final int LONGEST_TABLE = 40;
    private static final int POINTS_OF_A_LONG_TABLE = 11;
    private static final int FEWEST_TO_PLOT = 5;

    private final Terminal terminal;
    private final boolean everyPoint;

    /** A terminal gets a long table abridged, unless every point is asked for. */
    public ResultView(Terminal terminal, boolean everyPoint) {
        this.terminal = terminal;
        this.everyPoint = everyPoint || !terminal.screen().output();
    }

    public void print(Result result) {
        for (Result.Quantity quantity : result.quantities()) {
            List<Row> rows = begin(quantity);
            double uncertainty = Row.uncertainty(rows);
            Row.table(rows)
                    .column("value", row -> Cell.estimate(row.estimate().value(), uncertainty))
                    .column("low", row -> Cell.estimate(row.estimate().low(), uncertainty))
                    .column("high", row -> Cell.estimate(row.estimate().high(), uncertainty))
                    .column("exact", row -> Cell.estimate(row.estimate().exact(), uncertainty))
                    .print(terminal);
            terminal.print("");
            if (terminal.screen().output()) {
                plot(Row.of(quantity.type(), quantity.points()));
            }
        }
        printFacts(result.summary());
        result.summary().warnings().forEach(terminal::warn);
    }

    /** One row for each real number. Quantities are numbered, since a request may ask for two of one type. */
    public void printCsv(Result result) {
        record Numbered(int quantity, Row row) {}
        List<Numbered> rows = new ArrayList<>();
        int number = 0;
        for (Result.Quantity quantity : result.quantities()) {
            number++;
            for (Row row : Row.of(quantity.type(), quantity.points())) {
                rows.add(new Numbered(number, row));
            }
        }
        Table.of(rows)
                .column("quantity", each -> Cell.count(each.quantity()))
                .column("type", each -> Cell.of(each.row().type()))
                .column("key", each -> Cell.of(each.row().key()))
                .column("at", each -> each.row().place())
                .column("part", each -> Cell.of(each.row().part()))
                .column("value", each -> Cell.figure(each.row().estimate().value()))
                .column("low", each -> Cell.figure(each.row().estimate().low()))
                .column("high", each -> Cell.figure(each.row().estimate().high()))
                .column("exact", each -> Cell.figure(each.row().estimate().exact()))
                .printCsv(terminal);
        result.summary().warnings().forEach(terminal::warn);
    }

    static String mitigation(List<String> methods) {
        return methods.isEmpty() ? "none" : String.join(", ", methods);
    }

    /** Prints a quantity's heading, and gives the rows to show under it. */
    List<Row> begin(Result.Quantity quantity) {
        List<Point> points = quantity.points();
        Text heading = Text.of(quantity.type(), Style.BOLD);
        if (everyPoint || points.size() <= LONGEST_TABLE) {
            terminal.print(heading);
            return Row.of(quantity.type(), points);
        }
        String cut = "  %d of %s; --all shows every one"
                .formatted(POINTS_OF_A_LONG_TABLE, Numbers.count(points.size(), "point"));
        terminal.print(heading.then(cut, Style.FAINT));
        return Row.of(
                quantity.type(),
                IntStream.range(0, POINTS_OF_A_LONG_TABLE)
                        .mapToObj(index -> points.get(index * (points.size() - 1) / (POINTS_OF_A_LONG_TABLE - 1)))
                        .toList());
    }

    /** The root mean square of the distance between a point and its exact value; null if one has none. */
    static @Nullable Double distanceFromExact(Result.Quantity quantity) {
        double sum = 0;
        for (Row row : Row.of(quantity.type(), quantity.points())) {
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

    private void plot(List<Row> rows) {
        for (String part : rows.stream().map(Row::part).distinct().toList()) {
            List<Row> series = rows.stream()
                    .filter(row -> row.part().equals(part) && row.at().size() == 1)
                    .sorted(Comparator.comparing(row -> row.at().get(0)))
                    .toList();
            if (series.size() >= FEWEST_TO_PLOT) {
                plot(
                        series,
                        (part.equals("value") ? series.get(0).type() : part) + " against "
                                + series.get(0).key());
            }
        }
    }

    private void plot(List<Row> series, String caption) {
        List<Plot.Dot> measured = new ArrayList<>();
        List<Plot.Dot> exact = new ArrayList<>();
        for (Row row : series) {
            measured.add(new Plot.Dot(row.at().get(0), row.estimate().value()));
            if (row.estimate().exact() != null) {
                exact.add(new Plot.Dot(row.at().get(0), row.estimate().exact()));
            }
        }
        List<Text> lines = Plot.of(caption, measured, exact, terminal.screen().columns());
        lines.forEach(terminal::print);
        if (!lines.isEmpty()) {
            terminal.print("");
        }
    }

    private void printFacts(AnalysisSummary result) {
        AnalysisSummary.Usage usage = result.usage();
        String analysis = result.analysis() == null ? "of the counts so far, not stored" : "" + result.analysis();
        Facts facts = new Facts()
                .add("campaign", result.campaign().toString())
                .add("analysis", analysis + (result.partial() ? " (partial)" : ""))
                .add("mitigation", mitigation(result.mitigation()))
                .add("used", CampaignView.work(usage.circuits(), usage.executions(), usage.shots()))
                .add("oracle calls", usage.oracleCalls() == usage.shots() ? null : Numbers.count(usage.oracleCalls()));
        AnalysisSummary.Replay replay = result.replay();
        if (replay != null) {
            Double explained = replay.explained();
            facts.add("replay of", CampaignView.shortId(replay.of()))
                    .add("observed error", error(replay.observedError(), "the campaign against the exact value"))
                    .add("model error", error(replay.modelError(), "this replay against the exact value"))
                    .add("residual", error(replay.residualError(), "the campaign against this replay"))
                    .add("shot noise", error(replay.shotNoise(), "what sampling alone would give"))
                    .add(
                            "explained",
                            explained == null ? null : Math.round(100 * explained) + "% of the observed error");
        }
        facts.print(terminal);
    }

    private static @Nullable String error(@Nullable Double rms, String meaning) {
        return rms == null ? null : Numbers.significant(rms, 3) + " RMS, " + meaning;
    }
}
