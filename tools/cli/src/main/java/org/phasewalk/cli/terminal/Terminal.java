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
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.failure.ExitStatus;
import org.phasewalk.schema.rest.ControlCharacters;

/** The standard streams. Answers go to standard output; progress, advice and errors go to standard error. */
public final class Terminal {
    private static final String ERASE_LINE = "\r\033[K";

    private interface OutputAction {
        void writeTo(OutputStream stream) throws IOException;
    }

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final TerminalCapabilities capabilities;
    private boolean statusShown;
    private boolean muted;

    public Terminal(InputStream in, OutputStream out, OutputStream err, TerminalCapabilities capabilities) {
        this.in = in;
        this.out = new BufferedOutputStream(out);
        this.err = new PrintStream(err, true, UTF_8);
        this.capabilities = capabilities;
    }

    public TerminalCapabilities capabilities() {
        return capabilities;
    }

    public InputStream input() {
        return in;
    }

    public void print(String line) {
        print(StyledText.of(line));
    }

    public void print(StyledText line) {
        write(stream ->
                stream.write((line.render(capabilities.output() && capabilities.colour()) + "\n").getBytes(UTF_8)));
    }

    /** Prints a document such as JSON or CSV. Control characters other than tabs and line ends are escaped. */
    public void printDocument(String document) {
        write(stream ->
                stream.write(ControlCharacters.escapeKeepingLayout(document).getBytes(UTF_8)));
    }

    /** Prints picocli's help unfiltered, since it holds no user's text and its colours are escape sequences. */
    public void printHelp(String help) {
        write(stream -> stream.write(help.getBytes(UTF_8)));
    }

    /** Copies a file's exact bytes to standard output, unless that is a terminal. */
    public void copy(Path file) {
        if (capabilities.output()) {
            throw CommandException.badInput("This output is not text. Redirect it to a file or a pipe.");
        }
        write(stream -> Files.copy(file, stream));
    }

    public void flush() {
        write(OutputStream::flush);
    }

    public void note(String lines) {
        lines.lines().forEach(line -> printToStderr(StyledText.of(line)));
    }

    public void warn(String warning) {
        flush();
        printToStderr(StyledText.of("warning: ", AnsiStyle.YELLOW).append(warning));
    }

    public void error(String lines) {
        String[] parts = lines.split("\n", 2);
        printToStderr(StyledText.of("error: ", AnsiStyle.RED).append(parts[0]));
        note(parts.length > 1 ? parts[1] : "");
    }

    /** Shows a line that the next output replaces. Only for a terminal. */
    public synchronized void showStatus(StyledText line) {
        if (!muted) {
            err.print("\r" + line.truncate(capabilities.columns() - 1).render(capabilities.colour()) + "\033[K");
            statusShown = true;
        }
    }

    /** Asks a question whose answer is no unless the user types yes. */
    public boolean confirm(String question) {
        err.print(StyledText.of(question + " [y/N] "));
        try {
            String answer = new BufferedReader(new InputStreamReader(in, UTF_8)).readLine();
            return answer != null && answer.strip().matches("(?i)y|yes");
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Prints a last message after Ctrl-C, and drops whatever the still running command writes to standard error later.
     */
    public synchronized void printLastAndMute(String lines) {
        if (capabilities.errors() && !lines.isEmpty()) {
            err.print(ERASE_LINE);
        }
        note(lines);
        muted = true;
    }

    private synchronized void printToStderr(StyledText line) {
        if (!muted) {
            clearStatus();
            err.println(line.render(capabilities.errors() && capabilities.colour()));
        }
    }

    public synchronized void clearStatus() {
        if (statusShown && !muted) {
            err.print(ERASE_LINE);
            statusShown = false;
        }
    }

    private void write(OutputAction action) {
        try {
            action.writeTo(out);
        } catch (IOException e) {
            // A broken pipe is no error: a reader such as `head` has seen all that it wants.
            throw String.valueOf(e.getMessage()).contains("Broken pipe")
                    ? new CommandException(ExitStatus.DONE, "")
                    : CommandException.unavailable("Cannot write to standard output: " + e.getMessage() + ".");
        }
    }
}
