package org.phasewalk.worker.ibmq.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.phasewalk.circuit.shots.Counts;

/** Counts the shots of a PUB's one classical register, by row and by tile. Bad data is an IllegalArgumentException. */
final class RegisterParser {
    private static final int MAX_BYTES = 64 << 20;

    private interface Bits {
        boolean isSet(int row, int shot, int bit);
    }

    private RegisterParser() {}

    static List<List<Counts>> counts(JsonNode pub, PubShape shape) throws IOException {
        JsonNode part = unwrapped(pub);
        JsonNode data = part.has("results") ? part.path("results") : unwrapped(part.path("data"));
        JsonNode registers = data.has("field_names") ? data.path("fields") : data;
        if (part.isNull() || registers.isNull() || (registers.isObject() && registers.isEmpty())) {
            return Collections.nCopies(shape.rows(), Collections.nCopies(shape.tiles(), Counts.NONE));
        }
        require(registers.isObject() && registers.size() == 1, "one register was expected");
        JsonNode register = unwrapped(registers.elements().next());
        if (register.has("samples")) {
            return hexadecimal(register, shape);
        }
        return register.has("array") ? bitArray(register, shape) : tensor(register, shape);
    }

    /** A sweep's samples may be a list for each row, or one list of whole rows. */
    private static List<List<Counts>> hexadecimal(JsonNode register, PubShape shape) {
        JsonNode samples = register.path("samples");
        require(samples.isArray(), "samples is not a list");
        requireWidth(samples.isEmpty() || register.path("num_bits").asInt(shape.bits()) == shape.bits(), shape.bits());
        if (samples.path(0).isArray()) {
            requireRows(samples.size(), shape);
            require(samples.valueStream().allMatch(JsonNode::isArray), "a row is not a list");
            return samples.valueStream()
                    .map(row -> hexadecimalRow(row.valueStream(), shape))
                    .toList();
        }
        int shots = samples.size() / shape.rows();
        require(
                shape.rows() == 1 || samples.isEmpty() || samples.size() == (long) shape.rows() * shape.shots(),
                "the samples are not whole rows");
        return IntStream.range(0, shape.rows())
                .mapToObj(row -> hexadecimalRow(
                        IntStream.range(row * shots, (row + 1) * shots).mapToObj(samples::get), shape))
                .toList();
    }

    /** Bit 0 is the least significant bit of each number. */
    private static List<Counts> hexadecimalRow(Stream<JsonNode> samples, PubShape shape) {
        TileTally tally = new TileTally(shape);
        samples.collect(Collectors.groupingBy(JsonNode::asText, Collectors.counting()))
                .forEach((sample, count) -> {
                    require(sample.matches("0[xX]\\p{XDigit}+"), "a sample is not hexadecimal");
                    BigInteger bits = new BigInteger(sample.substring(2), 16);
                    requireWidth(bits.bitLength() <= shape.bits(), shape.bits());
                    tally.add(bits::testBit, count);
                });
        return tally.counts();
    }

    /** Each shot is a row of bytes, and bit 0 is the lowest bit of the last. */
    private static List<List<Counts>> bitArray(JsonNode register, PubShape shape) throws IOException {
        NumpyMatrix matrix = NumpyMatrix.of(inflated(decoded(unwrapped(register.path("array")))));
        int last = matrix.columns() - 1;
        if (matrix.rows() > 0) {
            requireRows(matrix.layers(), shape);
            requireWidth(
                    register.path("num_bits").asInt() == shape.bits() && last == (shape.bits() - 1) / 8, shape.bits());
        }
        return tally(
                matrix.rows(), shape, (row, shot, bit) -> (matrix.at(row, shot, last - bit / 8) >> (bit % 8) & 1) == 1);
    }

    /** The bits of all shots follow each other without padding, bit 0 first, from the lowest bit of each byte. */
    private static List<List<Counts>> tensor(JsonNode register, PubShape shape) throws IOException {
        JsonNode axes = register.path("shape");
        require(
                register.path("dtype").asText().equals("bool") && (axes.size() == 2 || axes.size() == 3),
                "the register has an unknown form");
        int shots = axes.path(axes.size() - 2).asInt();
        int width = shape.bits();
        if (shots != 0) {
            requireRows(axes.size() == 2 ? 1 : axes.path(0).asInt(), shape);
            requireWidth(axes.path(axes.size() - 1).asInt() == width, width);
        }
        long length = ((long) shape.rows() * shots * width + 7) / 8;
        byte[] packed = decoded(register.path("data"));
        try {
            packed = inflated(packed);
        } catch (IOException e) {
            // Schemas before 2.0 do not compress.
            require(packed.length == length, "the data cannot be inflated");
        }
        require(shots >= 0 && packed.length == length, "the data does not match its shape");
        BitSet bits = BitSet.valueOf(packed);
        return tally(shots, shape, (row, shot, bit) -> bits.get((row * shots + shot) * width + bit));
    }

    private static List<List<Counts>> tally(int shots, PubShape shape, Bits bits) {
        return IntStream.range(0, shape.rows())
                .mapToObj(row -> {
                    TileTally tally = new TileTally(shape);
                    IntStream.range(0, shots).forEach(shot -> tally.add(bit -> bits.isSet(row, shot, bit), 1));
                    return tally.counts();
                })
                .toList();
    }

    private static void requireRows(int rows, PubShape shape) {
        require(rows == shape.rows(), "it has " + rows + " rows, and " + shape.rows() + " were sent");
    }

    /** The value inside one of Qiskit's typed objects, or else the node itself. */
    static JsonNode unwrapped(JsonNode node) {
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
