package org.phasewalk.worker.ibmq.provider;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.List;
import org.phasewalk.worker.ibmq.settings.IbmSettings.Program;

/**
 * A request for a provider job.
 *
 * @param cost the most QPU seconds that it may use
 * @param shots the shots of each circuit
 * @param circuits OpenQASM with the numbers written in. IBM binds arrays of values in an order of its own, and how it
 *     lays out the result of a sweep is undocumented.
 */
public record ProviderJobRequest(String device, List<String> tags, int cost, int shots, List<String> circuits) {
    /** An empty array of parameter values, deflated and in Base64, as Executor wants it. */
    private static final String NO_ARGUMENTS = "eJwDAAAAAAE=";

    byte[] body(Program program) {
        ObjectNode body =
                IbmResponse.JSON.createObjectNode().put("backend", device).put("cost", cost);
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
        params.put("version", 2).put("support_qiskit", false);
        ObjectNode options = params.putObject("options");
        options.putObject("dynamical_decoupling").put("enable", false);
        options.putObject("twirling").put("enable_gates", false).put("enable_measure", false);
        ArrayNode pubs = params.putArray("pubs");
        circuits.forEach(qasm -> pubs.addArray().add(qasm).addNull().add(shots));
    }

    private void executor(ObjectNode params) {
        params.put("schema_version", "v2.0").putObject("options");
        ObjectNode program = params.putObject("quantum_program").put("shots", shots);
        ArrayNode texts = program.putObject("circuits").putArray("data");
        ArrayNode items = program.putArray("items");
        for (String qasm : circuits) {
            texts.add(qasm);
            ObjectNode item = items.addObject().put("item_type", "circuit");
            item.putArray("shape");
            item.putObject("circuit_arguments")
                    .put("dtype", "f64")
                    .put("data", NO_ARGUMENTS)
                    .putArray("shape")
                    .add(0);
        }
    }
}
