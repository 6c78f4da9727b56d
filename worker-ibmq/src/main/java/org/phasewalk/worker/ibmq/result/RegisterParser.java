package org.phasewalk.worker.ibmq.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.phasewalk.circuit.shots.Counts;

/** Counts the shots of a circuit's one classical register. Bad data is an IllegalArgumentException. */
final class RegisterParser {
    private static final int MAX_BYTES = 64 << 20;

    private interface Bits {
        boolean isSet(int shot, int bit);
    }

    private RegisterParser() {}

    static Counts counts(JsonNode circuit, int width) throws IOException {
        JsonNode part = unwrapped(circuit);
        JsonNode data = part.has("results") ? part.path("results") : unwrapped(part.path("data"));
        JsonNode registers = data.has("field_names") ? data.path("fields") : data;
        if (part.isNull() || registers.isNull() || (registers.isObject() && registers.isEmpty())) {
            return Counts.NONE;
        }
        require(registers.isObject() && registers.size() == 1, "one register was expected");
        JsonNode register = unwrapped(registers.elements().next());
        if (register.has("samples")) {
            return hexadecimal(register, width);
        }
        return register.has("array") ? bitArray(register, width) : tensor(register, width);
    }

    /** Bit 0 is the least significant bit of each number. */
    private static Counts hexadecimal(JsonNode register, int width) {
        require(register.path("samples").isArray(), "samples is not a list");
        Map<String, Long> bySample = new HashMap<>();
        register.path("samples").forEach(sample -> bySample.merge(sample.asText(), 1L, Long::sum));
        requireWidth(bySample.isEmpty() || register.path("num_bits").asInt(width) == width, width);
        Map<String, Long> byOutcome = new HashMap<>();
        bySample.forEach((sample, count) -> {
            require(sample.matches("0[xX]\\p{XDigit}+"), "a sample is not hexadecimal");
            String bits = new BigInteger(sample.substring(2), 16).toString(2);
            requireWidth(bits.length() <= width, width);
            byOutcome.merge("0".repeat(width - bits.length()) + bits, count, Long::sum);
        });
        return new Counts(byOutcome);
    }

    /** Each shot is a row of bytes, and bit 0 is the lowest bit of the last. */
    private static Counts bitArray(JsonNode register, int width) throws IOException {
        NumpyMatrix matrix = NumpyMatrix.of(inflated(decoded(unwrapped(register.path("array")))));
        int last = matrix.columns() - 1;
        requireWidth(
                matrix.rows() == 0 || (register.path("num_bits").asInt() == width && last == (width - 1) / 8), width);
        return tally(matrix.rows(), width, (shot, bit) -> (matrix.at(shot, last - bit / 8) >> (bit % 8) & 1) == 1);
    }

    /** The bits of all shots follow each other without padding, bit 0 first, from the lowest bit of each byte. */
    private static Counts tensor(JsonNode register, int width) throws IOException {
        JsonNode shape = register.path("shape");
        require(
                register.path("dtype").asText().equals("bool") && shape.size() == 2,
                "the register has an unknown form");
        int shots = shape.path(0).asInt();
        requireWidth(shots == 0 || shape.path(1).asInt() == width, width);
        byte[] packed = decoded(register.path("data"));
        try {
            packed = inflated(packed);
        } catch (IOException e) {
            // Schemas before 2.0 do not compress.
            require(packed.length == ((long) shots * width + 7) / 8, "the data cannot be inflated");
        }
        require(shots >= 0 && packed.length == ((long) shots * width + 7) / 8, "the data does not match its shape");
        byte[] bytes = packed;
        return tally(
                shots, width, (shot, bit) -> (bytes[(shot * width + bit) / 8] >> ((shot * width + bit) % 8) & 1) == 1);
    }

    private static Counts tally(int shots, int width, Bits bits) {
        Map<String, Long> byOutcome = new HashMap<>();
        char[] outcome = new char[width];
        for (int shot = 0; shot < shots; shot++) {
            for (int bit = 0; bit < width; bit++) {
                outcome[width - 1 - bit] = bits.isSet(shot, bit) ? '1' : '0';
            }
            byOutcome.merge(new String(outcome), 1L, Long::sum);
        }
        return new Counts(byOutcome);
    }

    private static JsonNode unwrapped(JsonNode node) {
        return node.has("__value__") ? node.path("__value__") : node;
    }

    private static byte[] decoded(JsonNode text) {
        return Base64.getDecoder().decode(text.asText());
    }

    private static byte[] inflated(byte[] compressed) throws IOException {
        try (InputStream inflater = new InflaterInputStream(new ByteArrayInputStream(compressed))) {
            byte[] bytes = inflater.readNBytes(MAX_BYTES);
            if (inflater.read() >= 0) {
                throw new ZipException("a register inflates to more than " + MAX_BYTES + " bytes");
            }
            return bytes;
        }
    }

    private static void requireWidth(boolean holds, int width) {
        require(holds, "the register is not " + width + " bits wide");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
