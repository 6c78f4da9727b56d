package org.phasewalk.worker.ibmq.result;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;

/** Streams the unescaped content of a JSON string. IBM's specification says that a result comes as such a string. */
final class UnquotingInputStream extends InputStream {
    private final InputStream quoted;
    private boolean ended;

    private UnquotingInputStream(InputStream quoted) {
        this.quoted = quoted;
    }

    static InputStream ifQuoted(InputStream body) throws IOException {
        InputStream buffered = new BufferedInputStream(body);
        int first;
        do {
            buffered.mark(1);
            first = buffered.read();
        } while (Character.isWhitespace(first));
        if (first == '"') {
            return new UnquotingInputStream(buffered);
        }
        buffered.reset();
        return buffered;
    }

    @Override
    public int read() throws IOException {
        int next = ended ? -1 : quoted.read();
        ended = next == '"' || next < 0;
        if (ended) {
            return -1;
        }
        return next == '\\' ? escaped() : next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        for (int count = 0; count < length; count++) {
            int next = read();
            if (next < 0) {
                return count == 0 ? -1 : count;
            }
            buffer[offset + count] = (byte) next;
        }
        return length;
    }

    /** Everything that is used from a result is ASCII, so an escape of any other character is not decoded exactly. */
    private int escaped() throws IOException {
        int letter = quoted.read();
        return switch (letter) {
            case 'n', 'r', 't', 'b', 'f' -> ' ';
            case 'u' -> {
                String digits = new String(quoted.readNBytes(4), US_ASCII);
                int character = digits.chars().allMatch(HexFormat::isHexDigit) ? HexFormat.fromHexDigits(digits) : '?';
                yield character < 128 ? character : '?';
            }
            default -> letter;
        };
    }
}
