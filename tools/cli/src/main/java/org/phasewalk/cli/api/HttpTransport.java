package org.phasewalk.cli.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.function.Consumer;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.schema.rest.ProblemDetail;

/**
 * Sends requests, and retries them through an outage where that is safe. It uses HttpURLConnection because
 * java.net.http.HttpClient takes longer to load, which every command would pay for.
 */
public final class HttpTransport {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final int MAX_PROBLEM_BYTES = 1 << 20;

    static {
        // HttpURLConnection would otherwise repeat by itself any POST whose reply is lost.
        System.setProperty("sun.net.http.retryPost", "false");
        // With a new connection for each call, a failure to connect proves that nothing was sent.
        System.setProperty("http.keepAlive", "false");
    }

    /** Reads a successful reply. It is called anew for each attempt. */
    interface BodyReader<T> {
        T read(InputStream body) throws IOException;
    }

    private final ServerLocator endpoint;
    private final @Nullable String token;
    private final RetryPolicy retryPolicy;
    private final Consumer<String> notices;
    private boolean answered;

    public HttpTransport(
            ServerLocator endpoint, @Nullable String token, RetryPolicy retryPolicy, Consumer<String> notices) {
        this.endpoint = endpoint;
        this.token = token;
        this.retryPolicy = retryPolicy;
        this.notices = notices;
    }

    /** @param readTimeout how long the server may send nothing */
    <T> T exchange(ApiRequest request, String accepted, Duration readTimeout, BodyReader<T> reader) {
        Outage outage = new Outage();
        while (true) {
            URI address = endpoint.address();
            boolean sent = false;
            try {
                HttpURLConnection connection = connect(address, request, accepted, readTimeout);
                sent = true;
                try (InputStream body = send(connection, request, address)) {
                    if (accepted.equals(ApiClient.EVENTS)) {
                        // The stream is open, so the outage is over. A later break gets the full retry time again.
                        outage = new Outage();
                    }
                    return reader.read(body);
                }
            } catch (UnknownHostException | SSLHandshakeException e) {
                outage.pauseOrThrow(unreachable(address, e), answered ? retryPolicy.outage() : Duration.ZERO);
            } catch (IOException e) {
                if (sent && !request.isRepeatable()) {
                    throw CommandException.unavailable(
                            "The connection to " + address + " broke, and the command may have been"
                                    + " carried out. Look with `phasewalk list` or `phasewalk status` before you repeat it.");
                }
                outage.pauseOrThrow(unreachable(address, e), retryLimit(request));
            } catch (HttpStatusException httpError) {
                if (!httpError.isOutage() || !request.isRepeatable()) {
                    throw httpError;
                }
                outage.pauseOrThrow(httpError, retryLimit(request));
            }
        }
    }

    private Duration retryLimit(ApiRequest request) {
        if (answered || endpoint.isKnownToExist()) {
            return retryPolicy.outage();
        }
        return request.body() == null ? Duration.ZERO : retryPolicy.firstSubmission();
    }

    private HttpURLConnection connect(URI address, ApiRequest request, String accepted, Duration readTimeout)
            throws IOException {
        HttpURLConnection connection = (HttpURLConnection)
                URI.create(address + request.target()).toURL().openConnection();
        connection.setConnectTimeout((int) CONNECT_TIMEOUT.toMillis());
        connection.setReadTimeout((int) readTimeout.toMillis());
        // Following a redirect could send the token to another host.
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", accepted + ", " + ProblemDetail.MEDIA_TYPE);
        if (token != null) {
            connection.setRequestProperty("Authorization", "Bearer " + token);
        }
        if (request.idempotencyKey() != null) {
            connection.setRequestProperty("Idempotency-Key", request.idempotencyKey());
        }
        if (request.body() != null) {
            connection.setRequestMethod("POST");
            connection.setRequestProperty("Content-Type", "application/octet-stream");
            connection.setDoOutput(true);
        }
        connection.connect();
        return connection;
    }

    private InputStream send(HttpURLConnection connection, ApiRequest request, URI address) throws IOException {
        byte[] content = request.body();
        if (content != null) {
            try (OutputStream out = connection.getOutputStream()) {
                out.write(content);
            }
        }
        int status = connection.getResponseCode();
        if (status / 100 == 2) {
            answered = true;
            return connection.getInputStream();
        }
        try (InputStream problem = connection.getErrorStream()) {
            byte[] bytes = problem == null ? new byte[0] : problem.readNBytes(MAX_PROBLEM_BYTES);
            throw HttpStatusException.of(status, ResponseParser.parse(bytes), address.toString());
        }
    }

    private static CommandException unreachable(URI address, IOException cause) {
        String reason = cause instanceof UnknownHostException ? "unknown host" : String.valueOf(cause.getMessage());
        return CommandException.unavailable("Cannot reach " + address + ": " + reason + ".");
    }

    /** One stretch of failed attempts. */
    private final class Outage {
        private long began;
        private long pauseMillis;

        /** Pauses before the next attempt, or throws the cause if the outage has lasted too long. */
        void pauseOrThrow(CommandException cause, Duration limit) {
            boolean first = pauseMillis == 0;
            if (first) {
                began = System.nanoTime();
            }
            if (System.nanoTime() - began >= limit.toNanos()) {
                throw cause;
            }
            if (first) {
                notices.accept(cause.getMessage() + "\nTrying again for up to " + limit.toSeconds() + " s.");
            }
            pauseMillis = retryPolicy.nextPauseMillis(pauseMillis);
            try {
                Thread.sleep(pauseMillis);
            } catch (InterruptedException e) {
                throw CommandException.interrupted();
            }
        }
    }
}
