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
import org.phasewalk.cli.failure.Failure;
import org.phasewalk.schema.rest.ProblemDetail;

/** Sends calls, and sends them again through an outage where that is safe. HttpClient would take longer to load. */
public final class Transport {
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(10);
    private static final long LONGEST_PAUSE_MILLIS = 2000;
    private static final int LARGEST_PROBLEM = 1 << 20;

    static {
        // HttpURLConnection would otherwise repeat by itself any POST whose reply is lost.
        System.setProperty("sun.net.http.retryPost", "false");
        // With a new connection for each call, a failure to connect proves that nothing was sent.
        System.setProperty("http.keepAlive", "false");
    }

    /** Reads a successful reply. It is called anew for each attempt. */
    interface Reading<T> {
        T from(InputStream body) throws IOException;
    }

    private final Endpoint endpoint;
    private final @Nullable String token;
    private final Patience patience;
    private final Consumer<String> notices;
    private boolean answered;

    public Transport(Endpoint endpoint, @Nullable String token, Patience patience, Consumer<String> notices) {
        this.endpoint = endpoint;
        this.token = token;
        this.patience = patience;
        this.notices = notices;
    }

    /** @param silence how long the server may send nothing */
    <T> T exchange(Call call, String accepted, Duration silence, Reading<T> reading) {
        Outage outage = new Outage();
        while (true) {
            URI address = endpoint.address();
            boolean sent = false;
            try {
                HttpURLConnection connection = connect(address, call, accepted, silence);
                sent = true;
                try (InputStream body = send(connection, call, address)) {
                    if (accepted.equals(Api.EVENTS)) {
                        // A stream that breaks after hours starts a new outage.
                        outage = new Outage();
                    }
                    return reading.from(body);
                }
            } catch (UnknownHostException | SSLHandshakeException e) {
                outage.endure(unreachable(address, e), answered ? patience.outage() : Duration.ZERO);
            } catch (IOException e) {
                if (sent && !call.isRepeatable()) {
                    throw Failure.unavailable("The connection to " + address + " broke, and the command may have been"
                            + " carried out. Look with `phasewalk list` or `phasewalk status` before you repeat it.");
                }
                outage.endure(unreachable(address, e), limit(call));
            } catch (Refusal refusal) {
                if (!refusal.isOutage() || !call.isRepeatable()) {
                    throw refusal;
                }
                outage.endure(refusal, limit(call));
            }
        }
    }

    private Duration limit(Call call) {
        if (answered || endpoint.isCertain()) {
            return patience.outage();
        }
        return call.body() == null ? Duration.ZERO : patience.firstSubmission();
    }

    private HttpURLConnection connect(URI address, Call call, String accepted, Duration silence) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(address + call.target()).toURL().openConnection();
        connection.setConnectTimeout((int) CONNECT_LIMIT.toMillis());
        connection.setReadTimeout((int) silence.toMillis());
        // A redirect could take the token elsewhere.
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", accepted + ", " + ProblemDetail.MEDIA_TYPE);
        if (token != null) {
            connection.setRequestProperty("Authorization", "Bearer " + token);
        }
        if (call.idempotencyKey() != null) {
            connection.setRequestProperty("Idempotency-Key", call.idempotencyKey());
        }
        if (call.body() != null) {
            connection.setRequestMethod("POST");
            connection.setRequestProperty("Content-Type", "application/octet-stream");
            connection.setDoOutput(true);
        }
        connection.connect();
        return connection;
    }

    private InputStream send(HttpURLConnection connection, Call call, URI address) throws IOException {
        byte[] content = call.body();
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
            byte[] bytes = problem == null ? new byte[0] : problem.readNBytes(LARGEST_PROBLEM);
            throw Refusal.of(status, Json.parse(bytes), address.toString());
        }
    }

    private static Failure unreachable(URI address, IOException cause) {
        String reason = cause instanceof UnknownHostException ? "unknown host" : String.valueOf(cause.getMessage());
        return Failure.unavailable("Cannot reach " + address + ": " + reason + ".");
    }

    /** One stretch of failed attempts. */
    private final class Outage {
        private long began;
        private long pauseMillis;

        /** Pauses before the next attempt, or throws the cause if the outage has lasted too long. */
        void endure(Failure cause, Duration limit) {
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
            pauseMillis = Math.min(Math.max(100, 2 * pauseMillis), LONGEST_PAUSE_MILLIS);
            try {
                Thread.sleep(pauseMillis);
            } catch (InterruptedException e) {
                throw Failure.interrupted();
            }
        }
    }
}
