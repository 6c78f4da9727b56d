package org.phasewalk.worker.ibmq.provider;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.vertx.core.http.HttpClientOptions;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestFilter;
import java.io.InputStream;
import java.net.URI;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.client.api.QuarkusRestClientProperties;
import org.phasewalk.worker.ibmq.provider.ProviderException.Kind;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Makes calls with a valid token, which it renews when nine tenths of its life are over, or when it is refused. */
@Singleton
final class IbmConnection {
    private static final int MAX_QUOTE_LENGTH = 600;

    /** Each stalled call keeps its connection, and with the client's default of 50 a cancel could wait for one. */
    private static final int MAX_CONNECTIONS = 4096;

    private record Token(String value, Instant renewAt) {
        static final Token NONE = new Token("", Instant.MIN);
    }

    private final IbmAccount account;
    private final QuantumApi api;
    private final TokenApi tokens;
    private volatile Token current = Token.NONE;

    IbmConnection(IbmAccount account, IbmSettings settings) {
        this.account = account;
        ClientRequestFilter instance = request -> request.getHeaders().putSingle("Service-CRN", account.crn());
        api = builder(account.service(), settings).register(instance).build(QuantumApi.class);
        tokens = builder(account.tokenEndpoint(), settings).build(TokenApi.class);
    }

    private static QuarkusRestClientBuilder builder(URI address, IbmSettings settings) {
        // The read timeout covers only the headers. The idle timeout ends a call whose body stops coming.
        HttpClientOptions options = new HttpClientOptions()
                .setIdleTimeoutUnit(TimeUnit.MILLISECONDS)
                .setIdleTimeout((int)
                        Math.min(Integer.MAX_VALUE, settings.requestTimeout().toMillis() + 500));
        return QuarkusRestClientBuilder.newBuilder()
                .httpClientOptions(options)
                .property(QuarkusRestClientProperties.CONNECTION_POOL_SIZE, MAX_CONNECTIONS)
                .baseUri(address)
                .connectTimeout(15, TimeUnit.SECONDS)
                .readTimeout(settings.requestTimeout().toMillis(), TimeUnit.MILLISECONDS)
                .followRedirects(false)
                .disableDefaultMapper(true);
    }

    /** Makes a call that is harmless to repeat, and repeats it once with a new token if the old one is refused. */
    IbmResponse call(BiFunction<QuantumApi, String, RestResponse<InputStream>> route) {
        for (int attempt = 1; ; attempt++) {
            IbmResponse reply = callOnce(route);
            if (reply.status() != 401) {
                return reply;
            }
            ProviderException failure = reply.failure();
            if (failure.kind() != Kind.REFUSED) {
                throw failure;
            }
            if (attempt == 2) {
                throw failure.asNotReceived(
                        "a new token is not accepted; check IBM_QUANTUM_API_KEY and IBM_QUANTUM_CRN. ");
            }
        }
    }

    /** Makes a call exactly once. Even a 401 does not prove that the service did nothing. */
    IbmResponse callOnce(BiFunction<QuantumApi, String, RestResponse<InputStream>> route) {
        String used = validToken().value();
        IbmResponse reply =
                IbmResponse.to(() -> route.apply(api, "Bearer " + used), text -> redact(text.replace(used, "[token]")));
        if (reply.status() == 401) {
            current = Token.NONE;
        }
        return reply;
    }

    /** Every thread that finds the token old asks for its own, so that none waits for another's stalled exchange. */
    private Token validToken() {
        Token known = current;
        Instant asked = Instant.now();
        if (asked.isBefore(known.renewAt())) {
            return known;
        }
        JsonNode grant = exchangeKey();
        String value = grant.path("access_token").asText();
        if (!value.matches("\\p{Graph}+")) {
            throw new ProviderException(Kind.NOT_RECEIVED, "IBM's token service gave no token");
        }
        Token fresh = new Token(
                value, asked.plusMillis(900L * grant.path("expires_in").asInt(600)));
        current = fresh;
        return fresh;
    }

    private JsonNode exchangeKey() {
        try {
            return IbmResponse.to(
                            () -> tokens.exchange("urn:ibm:params:oauth:grant-type:apikey", account.key()),
                            this::redact)
                    .json();
        } catch (ProviderException e) {
            String problem =
                    e.isDenial() ? "the API key is not accepted; check IBM_QUANTUM_API_KEY. " : "there is no token: ";
            throw e.asKeyExchangeFailure(problem);
        }
    }

    /** Makes the service's words fit for a log, a message and the database: one short line, without the key or the CRN. */
    String redact(String text) {
        String line = text.replace(account.key(), "[key]")
                .replace(account.crn(), "[instance]")
                .replaceAll("[\\p{Cntrl}\\s]+", " ")
                .strip();
        return line.length() > MAX_QUOTE_LENGTH ? line.substring(0, MAX_QUOTE_LENGTH) + "…" : line;
    }
}
