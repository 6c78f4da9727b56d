package org.phasewalk.cli.terminal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Measured points over an exact curve, drawn in Braille characters, each of which holds two by four dots. */
public final class BraillePlot {
    public record Dot(double x, double y) {}

    private static final int ROWS = 8;
    private static final int MAX_COLUMNS = 64;
    private static final int BLANK_BRAILLE = 0x2800;
    private static final int[][] BRAILLE_BITS = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

    private final DoubleSummaryStatistics xRange;
    private final DoubleSummaryStatistics yRange;
    private final String top;
    private final String bottom;
    private final int margin;
    private final int columns;
    private final int[][] measuredBits;
    private final int[][] exactBits;

    private BraillePlot(List<Dot> all, int screenColumns) {
        xRange = all.stream().mapToDouble(Dot::x).summaryStatistics();
        yRange = all.stream().mapToDouble(Dot::y).summaryStatistics();
        top = label(yRange.getMax(), yRange);
        bottom = label(yRange.getMin(), yRange);
        margin = Math.max(top.length(), bottom.length());
        columns = Math.max(8, Math.min(MAX_COLUMNS, screenColumns - margin - 3));
        measuredBits = new int[ROWS][columns];
        exactBits = new int[ROWS][columns];
    }

    /**
     * The plot's lines; none if the points span no area.
     *
     * @param exact in the order of x
     */
    public static List<StyledText> of(String caption, List<Dot> measured, List<Dot> exact, int screenColumns) {
        BraillePlot plot =
                new BraillePlot(Stream.concat(measured.stream(), exact.stream()).toList(), screenColumns);
        if (!hasExtent(plot.xRange) || !hasExtent(plot.yRange)) {
            return List.of();
        }
        measured.forEach(dot -> plot.mark(plot.measuredBits, dot));
        for (int index = 1; index < exact.size(); index++) {
            plot.join(exact.get(index - 1), exact.get(index));
        }
        boolean sparse = measured.size() <= plot.columns / 2;
        List<StyledText> lines = plot.lines(sparse);
        lines.add(StyledText.of(" ".repeat(plot.margin + 2) + caption + "   ")
                .append(sparse ? "● measured" : "⠶ measured", AnsiStyle.CYAN)
                .append(exact.size() < 2 ? "" : "   ⠒ exact", AnsiStyle.FAINT));
        return lines;
    }

    /** The label for one end of an axis, rounded to three significant digits of the axis's length. */
    private static String label(double end, DoubleSummaryStatistics range) {
        double step = Math.pow(10, Math.floor(Math.log10(range.getMax() - range.getMin())) - 2);
        return DisplayFormat.significant(Math.rint(end / step) * step, 12);
    }

    private static boolean hasExtent(DoubleSummaryStatistics range) {
        return range.getMax() > range.getMin() && Double.isFinite(range.getMax() - range.getMin());
    }

    private void join(Dot from, Dot to) {
        int steps = 1 + Math.max(Math.abs(x(to) - x(from)), Math.abs(y(to) - y(from)));
        for (int step = 0; step <= steps; step++) {
            double share = (double) step / steps;
            mark(exactBits, new Dot(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
        }
    }

    private void mark(int[][] bits, Dot dot) {
        int x = x(dot);
        int y = y(dot);
        bits[y / 4][x / 2] |= BRAILLE_BITS[y % 4][x % 2];
    }

    private int x(Dot dot) {
        return scale(dot.x(), xRange, 2 * columns);
    }

    private int y(Dot dot) {
        return 4 * ROWS - 1 - scale(dot.y(), yRange, 4 * ROWS);
    }

    private static int scale(double value, DoubleSummaryStatistics range, int dots) {
        double share = (value - range.getMin()) / (range.getMax() - range.getMin());
        return (int) Math.round(Math.max(0, Math.min(1, share)) * (dots - 1));
    }

    private List<StyledText> lines(boolean sparse) {
        List<StyledText> lines = new ArrayList<>();
        for (int row = 0; row < ROWS; row++) {
            String label = row == 0 ? top : "";
            label = row == ROWS - 1 ? bottom : label;
            String axis = " ".repeat(margin - label.length()) + label + (label.isEmpty() ? " │" : " ┤");
            StyledText line = StyledText.of(axis, AnsiStyle.FAINT);
            for (int column = 0; column < columns; column++) {
                line = line.append(glyph(measuredBits[row][column], exactBits[row][column], sparse));
            }
            lines.add(line);
        }
        String left = label(xRange.getMin(), xRange);
        String right = label(xRange.getMax(), xRange);
        String between = " ".repeat(Math.max(1, columns - left.length() - right.length()));
        lines.add(StyledText.of(" ".repeat(margin) + " └" + "─".repeat(columns), AnsiStyle.FAINT));
        lines.add(StyledText.of(" ".repeat(margin + 2) + left + between + right, AnsiStyle.FAINT));
        return lines;
    }

    private static StyledText glyph(int measured, int exact, boolean sparse) {
        if (measured != 0) {
            return StyledText.of(sparse ? "●" : Character.toString(BLANK_BRAILLE + measured), AnsiStyle.CYAN);
        }
        return exact == 0
                ? StyledText.of(" ")
                : StyledText.of(Character.toString(BLANK_BRAILLE + exact), AnsiStyle.FAINT);
    }
}
