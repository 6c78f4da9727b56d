package org.phasewalk.stochastic.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.input.SavedText;
import org.phasewalk.stochastic.input.Spelling;
import org.phasewalk.stochastic.table.internal.CsvColumn;
import org.phasewalk.stochastic.table.internal.CsvMatrix;
import org.phasewalk.stochastic.table.internal.DecimalMark;
import org.phasewalk.stochastic.table.internal.TableException;

/**
 * Writes into a request the tables and programs that it names by {@code csv} or {@code file}. This is a client's work: a server
 * reads no files, and stores the numbers.
 */
public final class RequestFiles {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Set<String> MATRICES = Set.of("transitions", "emissions");

    private final Function<String, Optional<byte[]>> files;

    /** Each column of a file would say the same of its rows. */
    private final Set<String> notes = new LinkedHashSet<>();

    private int written;
    private long size;

    private RequestFiles(Function<String, Optional<byte[]>> files) {
        this.files = files;
    }

    /**
     * Changes a document from {@link Documents#parse}.
     *
     * @param files gives the file that a request calls by a name, or nothing to leave that reference as it is
     * @param notes is told what was assumed or left out
     * @return how many references were replaced
     * @throws InvalidRequestException with the field, the file and the cell at fault
     */
    public static int writeInto(ObjectNode document, Function<String, Optional<byte[]>> files, Consumer<String> notes) {
        RequestFiles writer = new RequestFiles(files);
        writer.visit(new RequestField("", document));
        writer.notes.forEach(notes);
        return writer.written;
    }

    /** The states come first, since they decide the order of a matrix's rows. */
    private void visit(RequestField mapping) {
        ObjectNode owner = (ObjectNode) mapping.node();
        List<String> keys = owner.propertyStream()
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(key -> !key.equals("states")))
                .toList();
        keys.forEach(key -> owner.set(key, replaced(mapping.get(key), key, mapping)));
    }

    private JsonNode replaced(RequestField field, String key, RequestField owner) {
        JsonNode node = field.node();
        if (node.has("csv") || node.has("file")) {
            String name = field.get(node.has("csv") ? "csv" : "file").text();
            JsonNode contents = files.apply(name)
                    .map(file -> contents(field, key, owner, name, file))
                    .orElse(node);
            // A request may name one file many times, so the limit on its size is kept as it grows.
            size += contents.toString().length();
            Limits.BYTES.checkSoFar(field.path(), (double) size);
            return contents;
        }
        if (node.isObject()) {
            visit(field);
        } else if (node instanceof ArrayNode list && !list.isEmpty()) {
            List<RequestField> entries = field.list();
            IntStream.range(0, list.size()).forEach(index -> list.set(index, replaced(entries.get(index), key, owner)));
        }
        return node;
    }

    private JsonNode contents(RequestField field, String key, RequestField owner, String name, byte[] file) {
        written++;
        if (field.node().has("file") != key.equals("qasm")) {
            throw field.refusal("a program is given as qasm: {file: NAME}, and a table as {csv: NAME}");
        }
        if (key.equals("qasm")) {
            Limits.BYTES.check(field.allowing("file").path(), file.length);
            return NODES.textNode(SavedText.decode(file));
        }
        field.allowing("csv", "column", "decimal");
        DecimalMark mark = field.get("decimal")
                .optional(given -> given.choice("decimal mark", DecimalMark.class))
                .orElse(null);
        Consumer<String> noted = note -> notes.add(Spelling.shortened(name) + ": " + note);
        try {
            if (field.get("column").present()) {
                CsvColumn column = CsvColumn.find(file, field.get("column").text(), noted);
                return key.equals("states") ? texts(column.texts()) : numbers(column.numbers(mark));
            }
            CsvMatrix matrix = CsvMatrix.read(file, MATRICES.contains(key), mark, noted);
            return MATRICES.contains(key)
                    ? rows(new StateTable(matrix, owner, noted).rows(key.equals("transitions")))
                    : block(matrix);
        } catch (TableException e) {
            throw field.refusal(Spelling.shortened(name)
                    + (String.valueOf(e.getMessage()).startsWith("cell ") ? ": " : " ")
                    + e.getMessage());
        }
    }

    /** A single row or column is a list. */
    private static JsonNode block(CsvMatrix matrix) {
        boolean flat = matrix.rows().size() == 1 || matrix.rows().get(0).size() == 1;
        return flat ? numbers(matrix.rows().stream().flatMap(List::stream).toList()) : rows(matrix.rows());
    }

    private static JsonNode rows(List<List<BigDecimal>> rows) {
        return NODES.arrayNode().addAll(rows.stream().map(RequestFiles::numbers).toList());
    }

    private static JsonNode numbers(List<BigDecimal> numbers) {
        ArrayNode list = NODES.arrayNode();
        for (BigDecimal number : numbers) {
            if (NumeralParser.isLong(number)) {
                list.add(number.longValue());
            } else {
                list.add(number.doubleValue());
            }
        }
        return list;
    }

    static JsonNode texts(List<String> texts) {
        return NODES.arrayNode().addAll(texts.stream().map(NODES::textNode).toList());
    }
}
