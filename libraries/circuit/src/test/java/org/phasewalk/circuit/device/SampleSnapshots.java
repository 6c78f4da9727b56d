package org.phasewalk.circuit.device;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;

/** A small snapshot, as text that tests can alter. Single quotes stand for double ones. */
final class SampleSnapshots {
    private static final String TEXT = """
            {'configuration': {
               'backend_name': 'trio', 'n_qubits': 3, 'max_shots': 4000, 'dt': 0.5, 'default_rep_delay': 100,
               'basis_gates': ['id', 'rz', 'sx', 'x', 'cx'], 'supported_instructions': ['measure'],
               'coupling_map': [[0, 1], [1, 0], [1, 2]], 'description': 'three qubits'},
             'properties': {
               'backend_name': 'trio', 'last_update_date': '2025-02-26T15:16:25-05:00',
               'qubits': [
                 [{'name': 'T1', 'value': 50, 'unit': 'us', 'date': '2025-02-25T00:00:00Z'},
                  {'name': 'T2', 'value': 40, 'unit': 'us'},
                  {'name': 'readout_error', 'value': 0.375, 'unit': ''},
                  {'name': 'prob_meas0_prep1', 'value': 0.5, 'unit': ''},
                  {'name': 'prob_meas1_prep0', 'value': 0.25, 'unit': ''},
                  {'name': 'readout_length', 'value': 2000, 'unit': 'ns'}],
                 [{'name': 'readout_error', 'value': 0.02}],
                 []],
               'gates': [
                 {'gate': 'rz', 'qubits': [0], 'parameters': [{'name': 'gate_length', 'value': 0}]},
                 {'gate': 'sx', 'qubits': [0], 'parameters': [
                   {'name': 'gate_error', 'value': 0.001}, {'name': 'gate_length', 'value': 30, 'unit': 'ns'}]},
                 {'gate': 'x', 'qubits': [0], 'parameters': [{'name': 'gate_error', 'value': 0.002}]},
                 {'gate': 'rzz', 'qubits': [0, 1], 'parameters': [{'name': 'gate_error', 'value': 1}]},
                 {'gate': 'cx', 'qubits': [0, 1], 'parameters': [
                   {'name': 'gate_error', 'value': 0.01}, {'name': 'gate_length', 'value': 400, 'unit': 'ns'}]}]}}
            """;

    private SampleSnapshots() {}

    /** The snapshot with each text replaced by the one after it. */
    static Snapshot snapshot(String... replacements) {
        return edited(original -> {
            String text = original;
            for (int position = 0; position < replacements.length; position += 2) {
                if (!text.contains(replacements[position])) {
                    throw new IllegalArgumentException("the sample has no " + replacements[position]);
                }
                text = text.replace(replacements[position], replacements[position + 1]);
            }
            return text;
        });
    }

    static Calibration calibration(String... replacements) {
        return CalibrationReader.read(snapshot(replacements));
    }

    static Snapshot edited(UnaryOperator<String> edit) {
        JsonNode both = json(edit.apply(TEXT).replace('\'', '"'));
        return new Snapshot(
                both.elements().next(),
                both.properties().stream().skip(1).findFirst().orElseThrow().getValue());
    }

    static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
