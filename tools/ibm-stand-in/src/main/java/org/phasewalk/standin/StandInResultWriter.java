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
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** Writes shots as the service does, in one of three forms. One PUB is in memory at a time. */
final class StandInResultWriter {
    private StandInResultWriter() {}

    static void write(List<PubOutcome> pubs, StandInJobRequest.Form form, OutputStream out) throws IOException {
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
            for (PubOutcome pub : pubs) {
                json.writeTree(
                        switch (form) {
                            case HEXADECIMAL -> hexadecimal(pub);
                            case QISKIT_OBJECTS -> qiskitObjects(pub);
                            case EXECUTOR -> tensor(pub);
                        });
            }
            json.writeEndArray();
            json.writeObjectField(
                    "metadata",
                    switch (form) {
                        case HEXADECIMAL -> StandInExchange.JSON.createObjectNode();
                        case QISKIT_OBJECTS -> executionSpans(pubs);
                        case EXECUTOR -> chunkTiming(pubs);
                    });
            // Closing the generator closes the objects that are open.
        }
    }

    private static ObjectNode executionSpans(List<PubOutcome> pubs) {
        ObjectNode metadata = StandInExchange.JSON.createObjectNode().put("version", 2);
        ArrayNode spans = typed(metadata.putObject("execution").putObject("execution_spans"), "ExecutionSpans")
                .putArray("spans");
        for (int index = 0; index < pubs.size(); index++) {
            PubOutcome pub = pubs.get(index);
            ObjectNode span = typed(spans.addObject(), "DoubleSliceSpan");
            for (String end : List.of("start", "stop")) {
                span.putObject(end).put("__type__", "datetime").put("__value__", withoutZone(pub.start()));
            }
            ArrayNode slice = span.putObject("data_slices").putArray(String.valueOf(index));
            axes(pub, slice.addArray());
            slice.add(0).add(pub.rows()).add(0).add(pub.shots());
        }
        return metadata;
    }

    private static ObjectNode chunkTiming(List<PubOutcome> pubs) {
        ObjectNode metadata = StandInExchange.JSON.createObjectNode();
        ArrayNode chunks = metadata.putArray("chunk_timing");
        for (int index = 0; index < pubs.size(); index++) {
            String time = withoutZone(pubs.get(index).start());
            chunks.addObject()
                    .put("start", time)
                    .put("stop", time)
                    .putArray("parts")
                    .addObject()
                    .put("idx_item", index)
                    .put("size", pubs.get(index).rows());
        }
        return metadata;
    }

    private static String withoutZone(Instant time) {
        return LocalDateTime.ofInstant(time, ZoneOffset.UTC).toString();
    }

    /** Adds the axes that come before a shot's bits. */
    private static ArrayNode axes(PubOutcome pub, ArrayNode shape) {
        return (pub.sweep() ? shape.add(pub.rows()) : shape).add(pub.shots());
    }

    private static ObjectNode hexadecimal(PubOutcome pub) {
        ObjectNode result = withMetadata();
        ObjectNode data = result.putObject("data");
        if (pub.shots() > 0) {
            ArrayNode samples = data.putObject("c").put("num_bits", pub.width()).putArray("samples");
            for (int row = 0; row < pub.rows(); row++) {
                ArrayNode ofRow = pub.sweep() ? samples.addArray() : samples;
                for (int shot = 0; shot < pub.shots(); shot++) {
                    ofRow.add("0x" + new BigInteger(1, bigEndian(pub, row, shot)).toString(16));
                }
            }
        }
        return result;
    }

    private static byte[] bigEndian(PubOutcome pub, int row, int shot) {
        byte[] bytes = new byte[(pub.width() + 7) / 8];
        for (int bit = 0; bit < pub.width(); bit++) {
            bytes[bytes.length - 1 - bit / 8] |= (byte) (pub.isSet(row, shot, bit) ? 1 << (bit % 8) : 0);
        }
        return bytes;
    }

    /** Each shot is a big-endian integer along the last axis of a NumPy array. */
    private static ObjectNode qiskitObjects(PubOutcome pub) throws IOException {
        int width = (pub.width() + 7) / 8;
        String header = "{'descr': '|u1', 'fortran_order': False, 'shape': (" + (pub.sweep() ? pub.rows() + ", " : "")
                + pub.shots() + ", " + width + "), }";
        header += " ".repeat(63 - (10 + header.length()) % 64) + "\n";
        ByteBuffer file = ByteBuffer.allocate(10 + header.length() + pub.rows() * pub.shots() * width)
                .order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 0x93).put("NUMPY".getBytes(US_ASCII)).put((byte) 1).put((byte) 0);
        file.putShort((short) header.length()).put(header.getBytes(US_ASCII));
        for (int row = 0; row < pub.rows(); row++) {
            for (int shot = 0; shot < pub.shots(); shot++) {
                file.put(bigEndian(pub, row, shot));
            }
        }
        ObjectNode wrapper = StandInExchange.JSON.createObjectNode();
        ObjectNode result = typed(wrapper, "SamplerPubResult");
        result.putObject("metadata").putObject("circuit_metadata");
        ObjectNode bin = typed(result.putObject("data"), "DataBin");
        bin.putArray("field_names").add("c");
        ArrayNode shape = bin.putArray("shape");
        if (pub.sweep()) {
            shape.add(pub.rows());
        }
        typed(bin.putObject("fields").putObject("c"), "BitArray")
                .put("num_bits", pub.width())
                .putObject("array")
                .put("__type__", "ndarray")
                .put("__value__", compressed(file.array()));
        return wrapper;
    }

    /** The bits of all shots follow each other, lowest first, with no padding. */
    private static ObjectNode tensor(PubOutcome pub) throws IOException {
        byte[] packed = Arrays.copyOf(pub.bits().toByteArray(), (int) ((pub.totalShots() * pub.width() + 7) / 8));
        ObjectNode item = withMetadata();
        ObjectNode register =
                item.putObject("results").putObject("c").put("dtype", "bool").put("data", compressed(packed));
        axes(pub, register.putArray("shape")).add(pub.width());
        return item;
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
