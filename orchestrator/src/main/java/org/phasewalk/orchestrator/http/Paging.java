package org.phasewalk.orchestrator.http;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of a list that a caller asks for with {@code limit} and {@code after}. */
public record Paging(int limit, @Nullable String after) {
    public static final int LARGEST = 5000;
    private static final int USUAL = 100;

    /** A limit above {@link #LARGEST} is lowered to it; {@code next} leads to the rest. */
    public static Paging of(@Nullable String limit, @Nullable String after) {
        long asked = limit == null || limit.isEmpty() ? USUAL : Parameters.whole("limit", limit);
        if (asked < 1) {
            throw Refusal.badInput("limit", "must be at least 1");
        }
        return new Paging((int) Math.min(asked, LARGEST), after == null || after.isEmpty() ? null : after);
    }

    /** For lists whose items are large. */
    public Paging atMost(int items) {
        return new Paging(Math.min(limit, items), after);
    }

    /** One more than the limit: the extra row shows that there is a next page. */
    public int rowsToFetch() {
        return limit + 1;
    }

    /** The cursor, where it is a number. */
    public long afterOr(long start) {
        return after == null ? start : Parameters.whole("after", after);
    }

    public <T> Page<T> page(List<T> fetched, Function<T, Object> cursor) {
        return fetched.size() <= limit
                ? new Page<>(fetched, null)
                : new Page<>(
                        fetched.subList(0, limit),
                        cursor.apply(fetched.get(limit - 1)).toString());
    }

    /** The page of a short list that is already in memory, in the order of its names. */
    public <T> Page<T> slice(List<T> all, Function<T, String> name) {
        List<String> names = all.stream().map(name).toList();
        if (after != null && !names.contains(after)) {
            throw unknownCursor();
        }
        return page(all.subList(after == null ? 0 : names.indexOf(after) + 1, all.size()), name::apply);
    }

    public static Refusal unknownCursor() {
        return Refusal.badInput("after", "is not a cursor of this list; pass the `next` of the page before");
    }
}
