package org.phasewalk.cli.view;

import org.phasewalk.cli.terminal.AnsiStyle;
import org.phasewalk.cli.terminal.KeyValueList;
import org.phasewalk.cli.terminal.StyledText;
import org.phasewalk.cli.terminal.Terminal;

/** The findings of the checks of an IBM account, one a line. The worker has taken every secret out of what IBM said. */
public final class CheckReport {
    private final KeyValueList lines = new KeyValueList();
    private boolean failed;

    public CheckReport(String version) {
        note(
                "phasewalk",
                version + ", on Java " + Runtime.version().feature() + " and " + System.getProperty("os.name"));
    }

    public void pass(String check, String finding) {
        lines.add(check, StyledText.of("ok: ", AnsiStyle.GREEN).append(StyledText.of(finding)));
    }

    public void fail(String check, String finding) {
        failed = true;
        lines.add(check, StyledText.of("failed: ", AnsiStyle.RED).append(StyledText.of(finding)));
    }

    /** A fact that is neither good nor bad. A later finding of the same check replaces it. */
    public void note(String check, String fact) {
        lines.add(check, fact);
    }

    public boolean hasFailed() {
        return failed;
    }

    public void print(Terminal terminal) {
        lines.print(terminal);
    }
}
