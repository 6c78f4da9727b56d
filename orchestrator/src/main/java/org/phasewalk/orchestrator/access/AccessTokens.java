package org.phasewalk.orchestrator.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The server's named bearer tokens, from the setting {@code NAME:ROLE:SECRET,…}. */
public final class AccessTokens {
    public static final String RUN = "run";
    public static final String READ_ONLY = "read-only";

    private static final Pattern ENTRY =
            Pattern.compile("([\\w.@-]{1,64}):(" + RUN + "|" + READ_ONLY + "):([\\w.~+/=-]{16,})");

    /** Who holds a token, and their role. */
    public record Holder(String name, String role) {}

    private record Token(Holder holder, String secret) {}

    private final List<Token> tokens = new ArrayList<>();

    AccessTokens(String setting) {
        for (String entry : setting.strip().split("[,\\s]+", -1)) {
            if (!entry.isEmpty()) {
                add(entry);
            }
        }
    }

    private void add(String entry) {
        // The messages never quote an entry, since it holds a secret.
        String which = "PHASEWALK_TOKENS: entry " + (tokens.size() + 1);
        Matcher parts = ENTRY.matcher(entry);
        if (!parts.matches()) {
            throw new IllegalArgumentException(which + " must be NAME:ROLE:SECRET, where ROLE is run or read-only and"
                    + " SECRET is 16 or more letters, digits or any of . _ ~ + / = -");
        }
        if (holderOf(parts.group(3)).isPresent()) {
            throw new IllegalArgumentException(which + " repeats the secret of an earlier one");
        }
        tokens.add(new Token(new Holder(parts.group(1), parts.group(2)), parts.group(3)));
    }

    public boolean areRequired() {
        return !tokens.isEmpty();
    }

    public Optional<Holder> holderOf(String secret) {
        byte[] offered = secret.getBytes(UTF_8);
        return tokens.stream()
                .filter(token -> MessageDigest.isEqual(offered, token.secret().getBytes(UTF_8)))
                .map(Token::holder)
                .findFirst();
    }
}
