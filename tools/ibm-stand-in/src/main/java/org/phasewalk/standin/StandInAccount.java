package org.phasewalk.standin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The stand-in's only account: its API key, its tokens, and the limits on creating jobs and on QPU time. */
final class StandInAccount {
    static final String KEY = "stand-in-api-key-that-opens-nothing";
    static final String CRN = "crn:v1:bluemix:public:quantum-computing:us-east:a/stand-in:rehearsal::";

    private static final int CREATIONS_PER_WINDOW = 5;

    private final Options options;
    private final Map<String, Instant> expiryOfToken = new HashMap<>();
    private final Deque<Instant> creations = new ArrayDeque<>();
    private boolean keyValid = true;
    private double secondsUsed;
    private double secondsAllowed = Double.POSITIVE_INFINITY;
    private int rateRefusals;

    StandInAccount(Options options) {
        this.options = options;
    }

    void exchangeKey(StandInExchange exchange) throws IOException {
        String form = exchange.body("application/x-www-form-urlencoded");
        List<String> keys = StandInExchange.values(form, "apikey");
        ObjectNode reply = StandInExchange.JSON.createObjectNode();
        if (StandInExchange.values(form, "grant_type").equals(List.of("urn:ibm:params:oauth:grant-type:apikey"))
                && accepts(keys)) {
            Instant expiry = Instant.now().plus(options.tokenLifetime);
            exchange.reply(reply.put("access_token", issue(expiry))
                    .put("token_type", "Bearer")
                    .put("expires_in", options.tokenLifetime.toSeconds())
                    .put("expiration", expiry.getEpochSecond()));
        } else {
            // The error quotes the key, so that a test can see whether a client leaks it into logs or messages.
            reply.put("errorCode", "BXNIM0415E").put("errorMessage", "The API key " + keys + " could not be found.");
            exchange.reply(400, "application/json", StandInExchange.JSON.writeValueAsBytes(reply));
        }
    }

    private synchronized boolean accepts(List<String> keys) {
        return keyValid && keys.equals(List.of(KEY));
    }

    private synchronized String issue(Instant expiry) {
        expiryOfToken.values().removeIf(Instant.now()::isAfter);
        String token = "stand-in-token-" + UUID.randomUUID();
        expiryOfToken.put("Bearer " + token, expiry);
        return token;
    }

    synchronized void authorise(StandInExchange exchange) {
        if (Instant.now().isAfter(expiryOfToken.getOrDefault(exchange.header("Authorization"), Instant.MIN))) {
            throw new StandInException(401, 1201, "The token is missing, unknown or expired.");
        }
        if (!exchange.header("Service-CRN").equals(CRN)) {
            throw new StandInException(404, 1279, "The instance was not found in this region.");
        }
        if (!exchange.header("IBM-API-Version").equals("2026-04-15")) {
            throw StandInException.badRequest("IBM-API-Version must be 2026-04-15.");
        }
    }

    synchronized void expireTokens() {
        expiryOfToken.clear();
    }

    synchronized void keyValid(boolean valid) {
        keyValid = valid;
        expireTokens();
    }

    synchronized void admitJob(boolean free) {
        creations.removeIf(Instant.now().minus(options.creationWindow)::isAfter);
        if (creations.size() >= CREATIONS_PER_WINDOW) {
            rateRefusals++;
            throw new StandInException(429, 1012, "Too many jobs were created.");
        }
        if (!free && secondsLeft() <= 0) {
            throw new StandInException(409, 4317, "The instance has reached its usage limit.");
        }
        creations.add(Instant.now());
    }

    synchronized int rateRefusals() {
        return rateRefusals;
    }

    synchronized void secondsLeft(double seconds) {
        secondsAllowed = secondsUsed + seconds;
    }

    synchronized double secondsLeft() {
        return secondsAllowed - secondsUsed;
    }

    synchronized void charge(double seconds) {
        secondsUsed += seconds;
    }

    synchronized ObjectNode usage() {
        ObjectNode usage = StandInExchange.JSON.createObjectNode().put("usage_consumed_seconds", secondsUsed);
        return Double.isInfinite(secondsAllowed)
                ? usage
                : usage.put("usage_limit_seconds", secondsAllowed).put("usage_limit_reached", secondsLeft() <= 0);
    }
}
