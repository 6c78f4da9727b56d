package org.phasewalk.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.phasewalk.cli.failure.ExitStatus;
import org.phasewalk.cli.failure.Failure;
import org.phasewalk.schema.rest.ControlCharacters;

/** The standard streams. Answers go to standard output; progress, advice and errors go to standard error. */
public final class Terminal {
    private static final String ERASE_LINE = "\r\033[K";

    private interface Writing {
        void to(OutputStream stream) throws IOException;
    }

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Screen screen;
    private boolean statusShown;
    private boolean muted;

    public Terminal(InputStream in, OutputStream out, OutputStream err, Screen screen) {
        this.in = in;
        this.out = new BufferedOutputStream(out);
        this.err = new PrintStream(err, true, UTF_8);
        this.screen = screen;
    }

    public Screen screen() {
        return screen;
    }

    public InputStream input() {
        return in;
    }

    public void print(String line) {
        print(Text.of(line));
    }

    public void print(Text line) {
        write(stream -> stream.write((line.shown(screen.output() && screen.colour()) + "\n").getBytes(UTF_8)));
    }

    /** Text of many lines, such as JSON or CSV. */
    public void printDocument(String document) {
        write(stream ->
                stream.write(ControlCharacters.escapeKeepingLayout(document).getBytes(UTF_8)));
    }

    /** Help that this program wrote and painted. */
    public void printHelp(String help) {
        write(stream -> stream.write(help.getBytes(UTF_8)));
    }

    /** A file's exact bytes, which a terminal is spared. */
    public void copy(Path file) {
        if (screen.output()) {
            throw Failure.badInput("This output is not text. Redirect it to a file or a pipe.");
        }
        write(stream -> Files.copy(file, stream));
    }

    public void flush() {
        write(OutputStream::flush);
    }

    public void note(String lines) {
        lines.lines().forEach(line -> tell(Text.of(line)));
    }

    public void warn(String warning) {
        flush();
        tell(Text.of("warning: ", Style.YELLOW).then(warning));
    }

    public void error(String lines) {
        String[] parts = lines.split("\n", 2);
        tell(Text.of("error: ", Style.RED).then(parts[0]));
        note(parts.length > 1 ? parts[1] : "");
    }

    /** Shows a line that the next output replaces. Only for a terminal. */
    public synchronized void showStatus(Text line) {
        if (!muted) {
            err.print("\r" + line.within(screen.columns() - 1).shown(screen.colour()) + "\033[K");
            statusShown = true;
        }
    }

    /** Asks a question whose answer is no unless the user types yes. */
    public boolean confirm(String question) {
        err.print(Text.of(question + " [y/N] "));
        try {
            String answer = new BufferedReader(new InputStreamReader(in, UTF_8)).readLine();
            return answer != null && answer.strip().matches("(?i)y|yes");
        } catch (IOException e) {
            return false;
        }
    }

    /** Says a last thing after Ctrl-C, and drops what the command, which is still running, says later. */
    public synchronized void signOff(String lines) {
        if (screen.errors() && !lines.isEmpty()) {
            err.print(ERASE_LINE);
        }
        note(lines);
        muted = true;
    }

    private synchronized void tell(Text line) {
        if (!muted) {
            clearStatus();
            err.println(line.shown(screen.errors() && screen.colour()));
        }
    }

    public synchronized void clearStatus() {
        if (statusShown && !muted) {
            err.print(ERASE_LINE);
            statusShown = false;
        }
    }

    private void write(Writing writing) {
        try {
            writing.to(out);
        } catch (IOException e) {
            // A reader such as head has seen all that it wants.
            throw String.valueOf(e.getMessage()).contains("Broken pipe")
                    ? new Failure(ExitStatus.DONE, "")
                    : Failure.unavailable("Cannot write to standard output: " + e.getMessage() + ".");
        }
    }
}
