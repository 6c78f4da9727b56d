package org.phasewalk.cli.terminal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Measured points over an exact curve, drawn in Braille characters, each of which holds two by four dots. */
public final class Plot {
    public record Dot(double x, double y) {}

    private static final int ROWS = 8;
    private static final int WIDEST = 64;
    private static final int BLANK_BRAILLE = 0x2800;
    private static final int[][] BRAILLE_BITS = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

    private final DoubleSummaryStatistics across;
    private final DoubleSummaryStatistics up;
    private final String top;
    private final String bottom;
    private final int margin;
    private final int columns;
    private final int[][] measuredBits;
    private final int[][] exactBits;

    private Plot(List<Dot> all, int screenColumns) {
        across = all.stream().mapToDouble(Dot::x).summaryStatistics();
        up = all.stream().mapToDouble(Dot::y).summaryStatistics();
        top = label(up.getMax(), up);
        bottom = label(up.getMin(), up);
        margin = Math.max(top.length(), bottom.length());
        columns = Math.max(8, Math.min(WIDEST, screenColumns - margin - 3));
        measuredBits = new int[ROWS][columns];
        exactBits = new int[ROWS][columns];
    }

    /**
     * The plot's lines; none if the points span no area.
     *
     * @param exact in the order of x
     */
    public static List<Text> of(String caption, List<Dot> measured, List<Dot> exact, int screenColumns) {
        Plot plot = new Plot(Stream.concat(measured.stream(), exact.stream()).toList(), screenColumns);
        if (!hasExtent(plot.across) || !hasExtent(plot.up)) {
            return List.of();
        }
        measured.forEach(dot -> plot.mark(plot.measuredBits, dot));
        for (int index = 1; index < exact.size(); index++) {
            plot.join(exact.get(index - 1), exact.get(index));
        }
        boolean sparse = measured.size() <= plot.columns / 2;
        List<Text> lines = plot.lines(sparse);
        lines.add(Text.of(" ".repeat(plot.margin + 2) + caption + "   ")
                .then(sparse ? "● measured" : "⠶ measured", Style.CYAN)
                .then(exact.size() < 2 ? "" : "   ⠒ exact", Style.FAINT));
        return lines;
    }

    /** An end of an axis, to three digits of the axis's length. */
    private static String label(double end, DoubleSummaryStatistics range) {
        double step = Math.pow(10, Math.floor(Math.log10(range.getMax() - range.getMin())) - 2);
        return Numbers.significant(Math.rint(end / step) * step, 12);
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
        return scale(dot.x(), across, 2 * columns);
    }

    private int y(Dot dot) {
        return 4 * ROWS - 1 - scale(dot.y(), up, 4 * ROWS);
    }

    private static int scale(double value, DoubleSummaryStatistics range, int dots) {
        double share = (value - range.getMin()) / (range.getMax() - range.getMin());
        return (int) Math.round(Math.max(0, Math.min(1, share)) * (dots - 1));
    }

    private List<Text> lines(boolean sparse) {
        List<Text> lines = new ArrayList<>();
        for (int row = 0; row < ROWS; row++) {
            String label = row == 0 ? top : "";
            label = row == ROWS - 1 ? bottom : label;
            String axis = " ".repeat(margin - label.length()) + label + (label.isEmpty() ? " │" : " ┤");
            Text line = Text.of(axis, Style.FAINT);
            for (int column = 0; column < columns; column++) {
                line = line.then(glyph(measuredBits[row][column], exactBits[row][column], sparse));
            }
            lines.add(line);
        }
        String left = label(across.getMin(), across);
        String right = label(across.getMax(), across);
        String between = " ".repeat(Math.max(1, columns - left.length() - right.length()));
        lines.add(Text.of(" ".repeat(margin) + " └" + "─".repeat(columns), Style.FAINT));
        lines.add(Text.of(" ".repeat(margin + 2) + left + between + right, Style.FAINT));
        return lines;
    }

    private static Text glyph(int measured, int exact, boolean sparse) {
        if (measured != 0) {
            return Text.of(sparse ? "●" : Character.toString(BLANK_BRAILLE + measured), Style.CYAN);
        }
        return exact == 0 ? Text.of(" ") : Text.of(Character.toString(BLANK_BRAILLE + exact), Style.FAINT);
    }
}
