package org.phasewalk.worker.ibmq.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When the parts of a job ran on the QPU, from the metadata of its result. The times are a courtesy, so whatever cannot be read is ignored. */
final class ExecutionSpans {
    /** The rows of a PUB, from the first to just before the last, that ran from a time. */
    private record Span(int firstRow, int endRow, Instant start) {}

    private final Map<Integer, List<Span>> byPub = new HashMap<>();

    void read(JsonNode metadata) {
        JsonNode spans = RegisterParser.unwrapped(metadata.path("execution").path("execution_spans"));
        (spans.isArray() ? spans : spans.path("spans")).forEach(this::readSamplerSpan);
        Map<Integer, Integer> rowsRun = new HashMap<>();
        for (JsonNode chunk : metadata.path("chunk_timing")) {
            for (JsonNode part : chunk.path("parts")) {
                int item = part.path("idx_item").asInt(-1);
                int end = rowsRun.merge(item, part.path("size").asInt(), Integer::sum);
                add(item, end - part.path("size").asInt(), end, chunk.path("start"));
            }
        }
    }

    /** Only a double slice names rows, as [shape, first row, end row, first shot, end shot]. Any other counts for its whole PUB. */
    private void readSamplerSpan(JsonNode typed) {
        JsonNode span = RegisterParser.unwrapped(typed);
        boolean namesRows = typed.path("__type__").asText().equals("DoubleSliceSpan");
        for (Map.Entry<String, JsonNode> slice : span.path("data_slices").properties()) {
            if (slice.getKey().matches("\\d{1,9}")) {
                add(
                        Integer.parseInt(slice.getKey()),
                        namesRows ? slice.getValue().path(1).asInt() : 0,
                        namesRows ? slice.getValue().path(2).asInt(Integer.MAX_VALUE) : Integer.MAX_VALUE,
                        span.path("start"));
            }
        }
    }

    private void add(int pub, int firstRow, int endRow, JsonNode start) {
        time(RegisterParser.unwrapped(start).asText())
                .ifPresent(time ->
                        byPub.computeIfAbsent(pub, first -> new ArrayList<>()).add(new Span(firstRow, endRow, time)));
    }

    /** IBM writes these times in UTC, with or without saying so. */
    private static Optional<Instant> time(String text) {
        try {
            TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parse(text);
            ZoneOffset offset =
                    parsed.isSupported(ChronoField.OFFSET_SECONDS) ? ZoneOffset.from(parsed) : ZoneOffset.UTC;
            Instant time = LocalDateTime.from(parsed).toInstant(offset).truncatedTo(ChronoUnit.MICROS);
            return Optional.of(time)
                    .filter(each -> each.isAfter(Instant.EPOCH)
                            && each.isBefore(Instant.now().plus(Duration.ofDays(1))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The start of the earliest span that ran some of a row's shots. */
    @Nullable
    Instant startOf(int pub, int row) {
        return byPub.getOrDefault(pub, List.of()).stream()
                .filter(span -> span.firstRow() <= row && row < span.endRow())
                .map(Span::start)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
