package org.phasewalk.orchestrator.http;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.rest.Page;

/** The part of a list that a caller asks for with {@code limit} and {@code after}. */
public record Paging(int limit, @Nullable String after) {
    public static final int MAX_LIMIT = 5000;
    private static final int DEFAULT_LIMIT = 100;

    /** A limit above {@link #MAX_LIMIT} is lowered to it; {@code next} leads to the rest. */
    public static Paging of(@Nullable String limit, @Nullable String after) {
        long asked = limit == null || limit.isEmpty() ? DEFAULT_LIMIT : ParameterParser.whole("limit", limit);
        if (asked < 1) {
            throw ApiException.badInput("limit", "must be at least 1");
        }
        return new Paging((int) Math.min(asked, MAX_LIMIT), after == null || after.isEmpty() ? null : after);
    }

    /** The same paging with a lower limit, for a list whose items are large. */
    public Paging atMost(int items) {
        return new Paging(Math.min(limit, items), after);
    }

    /** One more than the limit: the extra row shows that there is a next page. */
    public int rowsToFetch() {
        return limit + 1;
    }

    /** The cursor of a list that is paged by a number, or {@code start} for the first page. */
    public long afterOr(long start) {
        return after == null ? start : ParameterParser.whole("after", after);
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

    public static ApiException unknownCursor() {
        return ApiException.badInput("after", "is not a cursor of this list; pass the `next` of the page before");
    }
}
