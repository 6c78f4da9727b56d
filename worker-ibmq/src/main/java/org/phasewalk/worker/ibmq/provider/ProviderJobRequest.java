package org.phasewalk.worker.ibmq.provider;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.worker.ibmq.settings.IbmSettings.Program;

/**
 * A request for a provider job.
 *
 * @param cost the most QPU seconds that it may use
 * @param shots the shots of each execution
 * @param batch IBM's id of the batch that it joins, if any
 */
public record ProviderJobRequest(
        String device,
        List<String> tags,
        int cost,
        int shots,
        List<Pub> pubs,
        @Nullable String batch) {
    /**
     * A circuit, and the values of its inputs for each execution.
     *
     * @param rows empty for a circuit that has its numbers written in, and runs once
     */
    public record Pub(String qasm, List<List<Double>> rows) {}

    byte[] body(Program program) {
        ObjectNode body =
                IbmResponse.JSON.createObjectNode().put("backend", device).put("cost", cost);
        if (batch != null) {
            body.put("session_id", batch);
        }
        tags.forEach(body.putArray("tags")::add);
        switch (program) {
            case SAMPLER -> sampler(body.put("program_id", "sampler").putObject("params"));
            case EXECUTOR -> executor(body.put("program_id", "executor").putObject("params"));
        }
        try {
            return IbmResponse.JSON.writeValueAsBytes(body);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Decoupling and twirling are switched off explicitly, so that IBM runs exactly the gates that are stored. */
    private void sampler(ObjectNode params) {
        // Only for Qiskit's objects is it documented how the result of a sweep is laid out.
        params.put("version", 2).put("support_qiskit", !pubs.get(0).rows().isEmpty());
        ObjectNode options = params.putObject("options");
        options.putObject("dynamical_decoupling").put("enable", false);
        options.putObject("twirling").put("enable_gates", false).put("enable_measure", false);
        ArrayNode list = params.putArray("pubs");
        pubs.forEach(pub -> list.addArray()
                .add(pub.qasm())
                .addPOJO(pub.rows().isEmpty() ? null : pub.rows())
                .add(shots));
    }

    private void executor(ObjectNode params) {
        params.put("schema_version", "v2.0").putObject("options");
        ObjectNode program = params.putObject("quantum_program").put("shots", shots);
        ArrayNode texts = program.putObject("circuits").putArray("data");
        ArrayNode items = program.putArray("items");
        for (Pub pub : pubs) {
            texts.add(pub.qasm());
            ObjectNode item = items.addObject().put("item_type", "circuit");
            ArrayNode sweep = item.putArray("shape");
            ArrayNode shape = item.putObject("circuit_arguments")
                    .put("dtype", "f64")
                    .put("data", deflated(pub.rows()))
                    .putArray("shape")
                    .add(pub.rows().size());
            if (!pub.rows().isEmpty()) {
                sweep.add(pub.rows().size());
                shape.add(pub.rows().get(0).size());
            }
        }
    }

    /** Little-endian doubles, deflated and in Base64, as Executor wants them. */
    private static String deflated(List<List<Double>> rows) {
        ByteBuffer doubles = ByteBuffer.allocate(
                        Double.BYTES * rows.stream().mapToInt(List::size).sum())
                .order(ByteOrder.LITTLE_ENDIAN);
        rows.forEach(row -> row.forEach(doubles::putDouble));
        try (InputStream deflater = new DeflaterInputStream(new ByteArrayInputStream(doubles.array()))) {
            return Base64.getEncoder().encodeToString(deflater.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
