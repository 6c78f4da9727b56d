package org.phasewalk.cli.terminal;

import java.util.Map;

/** Which of the standard streams are terminals, and what the terminal can do. */
public record TerminalCapabilities(boolean input, boolean output, boolean errors, int columns, boolean colour) {
    private static final int DEFAULT_COLUMNS = 80;

    /**
     * Reads the system properties that the launcher script sets, since Java cannot tell which streams are terminals.
     */
    public static TerminalCapabilities detect(Map<String, String> environment) {
        String terminals = System.getProperty("phasewalk.terminals", "");
        String columns = System.getProperty("phasewalk.columns", "");
        boolean capable = !"dumb".equals(environment.get("TERM"));
        return new TerminalCapabilities(
                terminals.contains("0") && terminals.contains("2"),
                capable && terminals.contains("1"),
                capable && terminals.contains("2"),
                columns.matches("[1-9]\\d{1,3}") ? Integer.parseInt(columns) : DEFAULT_COLUMNS,
                environment.getOrDefault("NO_COLOR", "").isEmpty());
    }
}
