package org.phasewalk.circuit.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SnapshotTest {
    @Test
    void theIdIgnoresTheOrderOfKeysAndTheSpellingOfNumbers() {
        assertThat(id("{'a': 100, 'b': [0.00001, -0.0]}", "{}")).isEqualTo(id("{'b': [1e-5, 0], 'a': 1.0e2}", "{}"));
    }

    @Test
    void anyOtherDifferenceGivesAnotherId() {
        assertThat(Stream.of(
                        id("{'a': [1, 2]}", "{}"),
                        id("{}", "{'a': [1, 2]}"),
                        id("{'a': [2, 1]}", "{}"),
                        id("{'a': [[1], 2]}", "{}"),
                        id("{'a': ['1', 2]}", "{}"),
                        id("{'a': [1, 2.0000000000000004]}", "{}"),
                        id("{'a': [1, 2], 'b': null}", "{}")))
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[0-9a-f]{64}"));
    }

    @Test
    void theIdSurvivesBeingWrittenAndReadAgain() {
        Snapshot snapshot = SampleSnapshots.snapshot("'three qubits'", "[1e999, 12345678901234567890123]");
        assertThat(id(snapshot.configuration().toString(), snapshot.properties().toString()))
                .isEqualTo(snapshot.id());
    }

    /** Stored executions refer to these ids, so neither the hash nor the synthetic figures may change. */
    @Test
    void theSyntheticDevicesKeepTheirIds() {
        assertThat(SyntheticDevices.all())
                .map(snapshot -> snapshot.id().substring(0, 12))
                .containsExactly("0a36eb298635", "6623658db74b", "91833af1dabc");
    }

    private static String id(String configuration, String properties) {
        return new Snapshot(
                        SampleSnapshots.json(configuration.replace('\'', '"')),
                        SampleSnapshots.json(properties.replace('\'', '"')))
                .id();
    }
}
