package org.phasewalk.orchestrator.http;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.rest.CampaignState;

/** Reads path and query parameters, naming the one that is wrong. */
public final class ParameterParser {
    private ParameterParser() {}

    public static long whole(String name, String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw ApiException.badInput(name, "must be a whole number, not '" + text + "'");
        }
    }

    public static CampaignState state(String name, String text) {
        List<String> labels =
                Arrays.stream(CampaignState.values()).map(CampaignState::label).toList();
        return Arrays.stream(CampaignState.values())
                .filter(state -> state.label().equals(text.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> ApiException.badInput(
                        name, "must be one of " + String.join(", ", labels) + ", not '" + text + "'"));
    }

    public static boolean flag(String name, @Nullable String text) {
        if (text != null && !text.matches("(?i)true|false")) {
            throw ApiException.badInput(name, "must be true or false, not '" + text + "'");
        }
        return Boolean.parseBoolean(text);
    }

    /** Refuses text that PostgreSQL could not compare with a column. */
    public static String text(String name, String text) {
        if (text.indexOf('\0') >= 0) {
            throw ApiException.badInput(name, "must not contain a NUL character");
        }
        return text;
    }

    /** A time with its offset, or a date, which stands for the start of that day in UTC. */
    public static Instant start(String name, String text) {
        return time(name, text, 0);
    }

    /** A time with its offset, or a date, which stands for the end of that day in UTC. */
    public static Instant end(String name, String text) {
        return time(name, text, 24L * 3600 * 1_000_000_000 - 1000);
    }

    private static Instant time(String name, String text, long nanosIntoDay) {
        ApiException refusal = ApiException.badInput(
                name, "must be a date like 2026-03-01 or a time like 2026-03-01T12:00:00Z, not '" + text + "'");
        if (!text.matches("\\d{4}-.*")) {
            throw refusal;
        }
        try {
            // An unescaped plus sign arrives as a space.
            return text.contains("T")
                    ? OffsetDateTime.parse(text.replace(' ', '+')).toInstant()
                    : LocalDate.parse(text)
                            .atStartOfDay(ZoneOffset.UTC)
                            .toInstant()
                            .plusNanos(nanosIntoDay);
        } catch (DateTimeParseException e) {
            throw refusal;
        }
    }
}
