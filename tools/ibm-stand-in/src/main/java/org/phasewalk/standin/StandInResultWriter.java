package org.phasewalk.standin;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.rng.sampling.ListSampler;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.simulator.ExecutionStreams;

/** Writes counts as the service does: shot by shot, in one of three forms. One circuit is in memory at a time. */
final class StandInResultWriter {
    private StandInResultWriter() {}

    static void write(List<Counts> circuits, StandInJobRequest.Form form, OutputStream out) throws IOException {
        try (JsonGenerator json = StandInExchange.JSON.createGenerator(out)) {
            json.writeStartObject();
            switch (form) {
                case HEXADECIMAL -> json.writeArrayFieldStart("results");
                case QISKIT_OBJECTS -> {
                    json.writeStringField("__type__", "PrimitiveResult");
                    json.writeObjectFieldStart("__value__");
                    json.writeArrayFieldStart("pub_results");
                }
                case EXECUTOR -> {
                    json.writeStringField("schema_version", "v2.0");
                    json.writeArrayFieldStart("data");
                }
            }
            for (Counts counts : circuits) {
                List<String> shots = shots(counts);
                json.writeTree(
                        switch (form) {
                            case HEXADECIMAL -> hexadecimal(shots);
                            case QISKIT_OBJECTS -> qiskitObjects(shots);
                            case EXECUTOR -> tensor(shots);
                        });
            }
            json.writeEndArray();
            json.writeObjectFieldStart("metadata");
            // Closing the generator closes the objects that are open.
        }
    }

    private static List<String> shots(Counts counts) {
        List<String> shots = new ArrayList<>();
        counts.byOutcome().forEach((outcome, count) -> shots.addAll(Collections.nCopies(count.intValue(), outcome)));
        ListSampler.shuffle(ExecutionStreams.of(counts.hashCode(), 0, 0), shots);
        return shots;
    }

    private static ObjectNode hexadecimal(List<String> shots) {
        ObjectNode pub = withMetadata();
        ObjectNode data = pub.putObject("data");
        if (!shots.isEmpty()) {
            ArrayNode samples = data.putObject("c").put("num_bits", bits(shots)).putArray("samples");
            Map<String, String> spelt = new HashMap<>();
            shots.forEach(shot ->
                    samples.add(spelt.computeIfAbsent(shot, bits -> "0x" + new BigInteger(bits, 2).toString(16))));
        }
        return pub;
    }

    /** Each shot is a big-endian integer in a row of a NumPy array. */
    private static ObjectNode qiskitObjects(List<String> shots) throws IOException {
        int bits = bits(shots);
        int width = (bits + 7) / 8;
        String header = "{'descr': '|u1', 'fortran_order': False, 'shape': (" + shots.size() + ", " + width + "), }";
        header += " ".repeat(63 - (10 + header.length()) % 64) + "\n";
        ByteBuffer file =
                ByteBuffer.allocate(10 + header.length() + shots.size() * width).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 0x93).put("NUMPY".getBytes(US_ASCII)).put((byte) 1).put((byte) 0);
        file.putShort((short) header.length()).put(header.getBytes(US_ASCII));
        for (String shot : shots) {
            String padded = "0".repeat(8 * width - bits) + shot;
            for (int column = 0; column < width; column++) {
                file.put((byte) Integer.parseInt(padded, 8 * column, 8 * column + 8, 2));
            }
        }
        ObjectNode pub = StandInExchange.JSON.createObjectNode();
        ObjectNode result = typed(pub, "SamplerPubResult");
        result.putObject("metadata").putObject("circuit_metadata");
        ObjectNode bin = typed(result.putObject("data"), "DataBin");
        bin.putArray("field_names").add("c");
        bin.putArray("shape");
        typed(bin.putObject("fields").putObject("c"), "BitArray")
                .put("num_bits", bits)
                .putObject("array")
                .put("__type__", "ndarray")
                .put("__value__", compressed(file.array()));
        return pub;
    }

    /** The bits of all shots follow each other, lowest first, with no padding. */
    private static ObjectNode tensor(List<String> shots) throws IOException {
        int bits = bits(shots);
        byte[] packed = new byte[(shots.size() * bits + 7) / 8];
        int position = 0;
        for (String shot : shots) {
            for (int bit = 0; bit < bits; bit++, position++) {
                packed[position / 8] |= (byte) ((shot.charAt(bits - 1 - bit) - '0') << (position % 8));
            }
        }
        ObjectNode item = withMetadata();
        ObjectNode register = item.putObject("results").putObject("c");
        register.put("dtype", "bool")
                .put("data", compressed(packed))
                .putArray("shape")
                .add(shots.size())
                .add(bits);
        return item;
    }

    private static int bits(List<String> shots) {
        return shots.isEmpty() ? 1 : shots.get(0).length();
    }

    private static ObjectNode withMetadata() {
        ObjectNode node = StandInExchange.JSON.createObjectNode();
        node.putObject("metadata");
        return node;
    }

    private static ObjectNode typed(ObjectNode wrapper, String type) {
        return wrapper.put("__type__", type).putObject("__value__");
    }

    private static String compressed(byte[] bytes) throws IOException {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(buffer)) {
            deflater.write(bytes);
        }
        return Base64.getEncoder().encodeToString(buffer.toByteArray());
    }
}
