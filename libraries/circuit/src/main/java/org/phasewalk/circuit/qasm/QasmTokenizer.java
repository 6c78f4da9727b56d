package org.phasewalk.circuit.qasm;

/** A cursor over OpenQASM text that skips spaces and comments. It holds no list of tokens, only a position. */
final class QasmTokenizer {
    private static final int MAX_TOKEN_LENGTH = 400;
    private static final int MAX_QUOTE_LENGTH = 24;

    private final String text;
    private int position;
    private int consumedUpTo;

    QasmTokenizer(String text) {
        this.text = text;
        this.position = text.startsWith("\uFEFF") ? 1 : 0;
        advance(0);
    }

    boolean atEnd() {
        return position == text.length();
    }

    boolean atNumber() {
        return isDigit(position) || (charAt(position) == '.' && isDigit(position + 1));
    }

    boolean atWord() {
        return Character.isLetter(charAt(position)) || charAt(position) == '_';
    }

    boolean at(String symbol) {
        return text.startsWith(symbol, position);
    }

    /** Consumes the symbol if it comes next. */
    boolean take(String symbol) {
        boolean found = at(symbol);
        if (found) {
            advance(symbol.length());
        }
        return found;
    }

    void expect(String symbol) {
        if (!take(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    String word(String what) {
        if (!atWord()) {
            throw expected(what);
        }
        int end = position;
        while (Character.isLetter(charAt(end)) || charAt(end) == '_' || isDigit(end)) {
            end++;
        }
        return consume(end);
    }

    void expectWord(String word) {
        String found = word("'" + word + "'");
        if (!found.equals(word)) {
            throw invalid("expected '" + word + "' but found '" + found + "'");
        }
    }

    int wholeNumber() {
        if (!isDigit(position)) {
            throw expected("a whole number");
        }
        String digits = consume(endOfDigits(position));
        if (digits.length() > 9) {
            throw invalid(digits + " is too large");
        }
        return Integer.parseInt(digits);
    }

    double number() {
        if (!atNumber()) {
            throw expected("a number");
        }
        int end = endOfDigits(position);
        if (charAt(end) == '.') {
            end = endOfDigits(end + 1);
        }
        if (charAt(end) == 'e' || charAt(end) == 'E') {
            int exponent = charAt(end + 1) == '-' || charAt(end + 1) == '+' ? end + 2 : end + 1;
            end = isDigit(exponent) ? endOfDigits(exponent) : end;
        }
        return Double.parseDouble(consume(end));
    }

    /** An exception that gives the line of the token that was consumed last. */
    InvalidQasmException invalid(String reason) {
        return new InvalidQasmException(lineAt(consumedUpTo), reason);
    }

    /** An exception that says what was expected, and quotes the token that comes next. */
    InvalidQasmException expected(String what) {
        if (atEnd()) {
            return invalid("expected " + what + " but the text ends");
        }
        int end = position + 1;
        while (end < Math.min(text.length(), position + MAX_QUOTE_LENGTH)
                && !Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        String found = text.substring(position, end).replaceAll("\\p{C}", "?");
        int line = lineAt(what.equals("';'") ? consumedUpTo : position);
        return new InvalidQasmException(line, "expected " + what + " but found '" + found + "'");
    }

    private int lineAt(int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    private String consume(int end) {
        if (end - position > MAX_TOKEN_LENGTH) {
            throw expected("a name or number of at most " + MAX_TOKEN_LENGTH + " characters");
        }
        String token = text.substring(position, end);
        advance(end - position);
        return token;
    }

    private void advance(int length) {
        position += length;
        consumedUpTo = position;
        while (true) {
            char next = charAt(position);
            if (next == ' ' || next == '\n' || next == '\t' || next == '\r') {
                position++;
            } else if (next == '/' && charAt(position + 1) == '/') {
                int end = text.indexOf('\n', position);
                position = end < 0 ? text.length() : end;
            } else if (next == '/' && charAt(position + 1) == '*') {
                int end = text.indexOf("*/", position + 2);
                if (end < 0) {
                    throw new InvalidQasmException(lineAt(position), "the comment is never closed");
                }
                position = end + 2;
            } else {
                return;
            }
        }
    }

    private int endOfDigits(int start) {
        int end = start;
        while (isDigit(end)) {
            end++;
        }
        return end;
    }

    private boolean isDigit(int offset) {
        return charAt(offset) >= '0' && charAt(offset) <= '9';
    }

    private char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : '\0';
    }
}
