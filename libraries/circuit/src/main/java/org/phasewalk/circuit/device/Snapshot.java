package org.phasewalk.circuit.device;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;

/** A device's configuration and properties in IBM's format, whole and as they were given. */
public record Snapshot(JsonNode configuration, JsonNode properties) {
    /**
     * The SHA-256 of the content, in hexadecimal. The order of keys, the spelling of numbers, letter case and spaces
     * around text do not count, so the id survives any editor and any JSON store.
     */
    public String id() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            feed(digest, configuration);
            feed(digest, properties);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    private static void feed(MessageDigest digest, JsonNode node) {
        if (node.isObject()) {
            feed(digest, '{', node.size());
            node.properties().stream()
                    .map(entry -> Map.entry(SnapshotField.normalised(entry.getKey()), entry.getValue()))
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(entry -> {
                        feed(digest, entry.getKey());
                        feed(digest, entry.getValue());
                    });
        } else if (node.isArray()) {
            feed(digest, '[', node.size());
            node.forEach(item -> feed(digest, item));
        } else if (node.isNumber() && Double.isFinite(node.doubleValue())) {
            feed(digest, '#', Double.doubleToLongBits(node.doubleValue() + 0.0));
        } else if (node.isBoolean()) {
            feed(digest, '?', node.booleanValue() ? 1 : 0);
        } else if (node.isNull() || node.isMissingNode()) {
            feed(digest, '-', 0);
        } else {
            // A number that is not finite counts as text, since it is written to JSON as a string.
            feed(digest, SnapshotField.normalised(node.asText()));
        }
    }

    private static void feed(MessageDigest digest, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        feed(digest, '"', bytes.length);
        digest.update(bytes);
    }

    private static void feed(MessageDigest digest, char kind, long value) {
        digest.update(ByteBuffer.allocate(1 + Long.BYTES)
                .put((byte) kind)
                .putLong(value)
                .array());
    }
}
