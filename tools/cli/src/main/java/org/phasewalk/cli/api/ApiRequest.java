package org.phasewalk.cli.api;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.failure.CommandException;

/** One HTTP request. */
public final class ApiRequest {
    private final String target;
    private final byte @Nullable [] body;
    private final @Nullable String idempotencyKey;
    private final boolean repeatable;

    private ApiRequest(String target, byte @Nullable [] body, @Nullable String idempotencyKey, boolean repeatable) {
        this.target = target;
        this.body = body;
        this.idempotencyKey = idempotencyKey;
        this.repeatable = repeatable;
    }

    /** A GET of the path with these segments, below {@code /v1}. */
    public static ApiRequest to(String... segments) {
        String path = Arrays.stream(segments).map(ApiRequest::segment).collect(Collectors.joining("/", "/v1/", ""));
        return new ApiRequest(path, null, null, true);
    }

    /** Adds a query parameter, if it has a value. */
    public ApiRequest with(String name, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        String parameter = (target.contains("?") ? "&" : "?") + name + "=" + encode(value.toString());
        return new ApiRequest(target + parameter, body, idempotencyKey, repeatable);
    }

    /** A POST that is never sent again once it may have arrived. */
    public ApiRequest postOnce(byte... content) {
        return new ApiRequest(target, content, null, false);
    }

    /** A POST that does no harm if it arrives twice. */
    public ApiRequest post(byte... content) {
        return new ApiRequest(target, content, null, true);
    }

    /** A POST that the server carries out once for each key. */
    public ApiRequest postWithKey(String key, byte[] content) {
        return new ApiRequest(target, content, key, true);
    }

    String target() {
        return target;
    }

    byte @Nullable [] body() {
        return body;
    }

    @Nullable
    String idempotencyKey() {
        return idempotencyKey;
    }

    boolean isRepeatable() {
        return repeatable;
    }

    /**
     * Encodes a path segment. One that is empty or all dots is refused, since the path would then name another route.
     */
    private static String segment(String text) {
        if (text.matches("\\.*")) {
            throw CommandException.badInput("'" + text + "' is not an id or a name.");
        }
        return encode(text);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
