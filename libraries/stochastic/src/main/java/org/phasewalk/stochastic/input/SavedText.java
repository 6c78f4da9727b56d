package org.phasewalk.stochastic.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Decodes a text file, whichever editor saved it. */
public final class SavedText {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char DOS_END_OF_FILE = '\u001A';

    private SavedText() {}

    /**
     * The text with LF line ends and no byte-order mark. UTF-16 and UTF-32 are known by their mark, or by the zero
     * bytes beside a first ASCII character; what is left is UTF-8 if it can be, and Windows-1252 if not.
     */
    public static String decode(byte[] bytes) {
        String text = characters(bytes);
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        int end = text.length();
        while (end > start && text.charAt(end - 1) == DOS_END_OF_FILE) {
            end--;
        }
        return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String characters(byte[] bytes) {
        if (byteAt(bytes, 0) == 0 && byteAt(bytes, 1) == 0) {
            return new String(bytes, Charset.forName("UTF-32BE"));
        }
        if (byteAt(bytes, 2) == 0 && byteAt(bytes, 3) == 0) {
            return new String(bytes, Charset.forName("UTF-32LE"));
        }
        if (byteAt(bytes, 0) == 0 || (byteAt(bytes, 0) == 0xFE && byteAt(bytes, 1) == 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (byteAt(bytes, 1) == 0 || (byteAt(bytes, 0) == 0xFF && byteAt(bytes, 1) == 0xFE)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        return utf8OrWindows(bytes);
    }

    /** A file that is marked as UTF-8, or mostly is, stays UTF-8, and only its stray bytes are read as Windows-1252. */
    private static String utf8OrWindows(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer unread = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (utf8.decode(unread, text, true).isError()) {
            text.put(new String(new byte[] {unread.get()}, WINDOWS_1252));
            strays++;
        }
        int continuationBytes = bytes.length - text.position();
        return continuationBytes >= 2L * strays || text.get(0) == BYTE_ORDER_MARK
                ? text.flip().toString()
                : new String(bytes, WINDOWS_1252);
    }

    private static int byteAt(byte[] bytes, int index) {
        return index < bytes.length ? Byte.toUnsignedInt(bytes[index]) : -1;
    }
}
