package org.phasewalk.worker.ibmq.provider;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import jakarta.ws.rs.ProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLHandshakeException;
import org.jboss.resteasy.reactive.RestResponse;
import org.phasewalk.worker.ibmq.provider.ProviderException.Kind;

/** The answer to one call. Every way in which a call can go wrong becomes a {@link ProviderException}. */
final class IbmResponse {
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private static final Duration MAX_RETRY_AFTER = Duration.ofHours(1);

    interface BodyReader<T> {
        T read(InputStream body) throws IOException;
    }

    private final RestResponse<InputStream> response;
    private final UnaryOperator<String> redact;

    private IbmResponse(RestResponse<InputStream> response, UnaryOperator<String> redact) {
        this.response = response;
        this.redact = redact;
    }

    /** Makes a call. Any text that an error quotes from its answer is first passed through {@code redact}. */
    static IbmResponse to(Supplier<RestResponse<InputStream>> call, UnaryOperator<String> redact) {
        try {
            return new IbmResponse(call.get(), redact);
        } catch (ProcessingException e) {
            boolean unconnected = false;
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                unconnected |= cause instanceof ConnectException
                        || cause instanceof UnknownHostException
                        || cause instanceof NoRouteToHostException
                        || cause instanceof SSLHandshakeException;
            }
            String detail = redact.apply(rootMessage(e));
            throw unconnected
                    ? new ProviderException(Kind.NOT_RECEIVED, "IBM cannot be reached (" + detail + ")")
                    : new ProviderException(Kind.UNCERTAIN, "IBM did not answer (" + detail + ")");
        }
    }

    private static String rootMessage(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null
                ? Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                : rootMessage(cause);
    }

    int status() {
        return response.getStatus();
    }

    /** The body of a successful call, which must be a JSON object. */
    JsonNode json() {
        JsonNode document = read(IbmResponse::lenient);
        if (!document.isObject()) {
            throw new ProviderException(Kind.UNCERTAIN, "IBM answered with something other than its JSON");
        }
        return document;
    }

    /** Reads the body of a successful call. */
    <T> T read(BodyReader<T> reader) {
        if (status() / 100 != 2) {
            throw failure();
        }
        return consume(reader);
    }

    /** Turns an unsuccessful call into an exception that says whether IBM may have acted on it. */
    ProviderException failure() {
        JsonNode body = consume(IbmResponse::lenient);
        JsonNode error = body.has("errors") ? body.path("errors").path(0) : body.path("error");
        String code =
                redact.apply(error.path("code").asText(body.path("errorCode").asText()));
        String message = error.path("message").asText(body.path("errorMessage").asText(error.asText()));
        String words = redact.apply(message + " " + error.path("solution").asText());
        String summary =
                "HTTP " + status() + (code.isEmpty() ? "" : ", code " + code) + (words.isEmpty() ? "" : ": " + words);
        // A proxy can answer 403 in HTML for a request that the service has acted on.
        boolean refused =
                status() == 429 || status() == 413 || (status() / 100 == 4 && status() != 408 && body.isObject());
        return refused
                ? new ProviderException(Kind.REFUSED, "IBM refused (" + summary + ")", status(), code, retryAfter())
                : new ProviderException(
                        Kind.UNCERTAIN, "IBM's service failed (" + summary + ")", status(), code, Duration.ZERO);
    }

    private Duration retryAfter() {
        String seconds = String.valueOf(response.getHeaderString("Retry-After")).strip();
        return Duration.ofSeconds(
                seconds.matches("\\d{1,9}") ? Math.min(Long.parseLong(seconds), MAX_RETRY_AFTER.toSeconds()) : 0);
    }

    private <T> T consume(BodyReader<T> reader) {
        try (response;
                InputStream body = Objects.requireNonNullElseGet(response.getEntity(), InputStream::nullInputStream)) {
            return reader.read(body);
        } catch (IOException | ProcessingException e) {
            String detail = e instanceof JsonProcessingException json ? json.getOriginalMessage() : rootMessage(e);
            throw new ProviderException(Kind.UNCERTAIN, "IBM's answer cannot be read (" + redact.apply(detail) + ")");
        }
    }

    private static JsonNode lenient(InputStream body) throws IOException {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }
}
