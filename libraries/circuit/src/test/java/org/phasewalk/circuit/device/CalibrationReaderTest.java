package org.phasewalk.circuit.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

class CalibrationReaderTest {
    private static final Calibration CLEAN = SampleSnapshots.calibration();

    @Test
    void aSnapshotIsReadInSecondsAndWhatIsMissingHasNoFigures() {
        assertThat(CLEAN.device())
                .isEqualTo(new Device(
                        "trio",
                        3,
                        Gate.CX,
                        List.of(List.of(0, 1), List.of(1, 0), List.of(1, 2)),
                        Set.of(Gate.RZ, Gate.SX, Gate.X, Gate.CX),
                        4000,
                        100e-6,
                        false));
        assertThat(CLEAN.noise().qubits())
                .containsExactly(
                        new QubitFigures(0, 50e-6, 40e-6, 0.25, 0.5, 2e-6),
                        new QubitFigures(1, null, null, 0.02, 0.02, null),
                        new QubitFigures(2, null, null, 0, 0, null));
        assertThat(CLEAN.noise().gates())
                .containsExactly(
                        new GateFigures(Gate.RZ, List.of(0), 0, 0),
                        new GateFigures(Gate.SX, List.of(0), 0.001, 30e-9),
                        new GateFigures(Gate.X, List.of(0), 0.002, 0),
                        new GateFigures(Gate.CX, List.of(0, 1), 0.01, 400e-9),
                        new GateFigures(Gate.CX, List.of(1, 0), 0.01, 400e-9));
    }

    @Test
    void letterCaseAndStraySpacesChangeNothingNotEvenTheId() {
        Snapshot shouted =
                SampleSnapshots.edited(text -> text.toUpperCase(Locale.ROOT).replaceAll("'([^']*)'", "' $1\u00A0'"));
        assertSameFigures(CalibrationReader.read(shouted));
        assertThat(shouted.id()).isEqualTo(CLEAN.id());
        assertThat(CalibrationReader.read(SyntheticDevices.drifted(shouted, 1, Instant.EPOCH))
                        .noise()
                        .gates())
                .isEqualTo(
                        CalibrationReader.read(SyntheticDevices.drifted(SampleSnapshots.snapshot(), 1, Instant.EPOCH))
                                .noise()
                                .gates());
    }

    @Test
    void theOlderBasisIsReadAsTheGatesThatItRuns() {
        assertSameFigures(SampleSnapshots.calibration("'rz'", "'u1'", "'sx'", "'u2'", "'x'", "'u3'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'value': 0.25, 'unit': ''                  | 'value': 25, 'unit': '%'
            'value': 0.25,                             | 'value': null,
            'value': 0.01}                             | 'value': '1e-2'}
            'n_qubits': 3                              | 'num_qubits': 3.0
            'backend_name': 'trio', 'n_qubits'         | 'n_qubits'
            'backend_name': 'trio', 'last_update_date' | 'last_update_date'
            2025-02-26T15:16:25-05:00                  | 2025-02-26 20:16:25
            2025-02-26T15:16:25-05:00                  | 2025-02-26T20:16:25.000000001Z
            2025-02-26T15:16:25-05:00                  | 2025-02-26T21:16:25+0100
            {'name': 'readout_error', 'value': 0.02}   | {'name': 'prob_meas0_prep1', 'value': 0.02}
            """)
    void anotherSpellingGivesTheSameFigures(String clean, String other) {
        assertSameFigures(SampleSnapshots.calibration(clean, other));
    }

    @ParameterizedTest
    @CsvSource({
        "50, µs",
        "50, μs",
        "50, Âµs",
        "50, usec",
        "50, microseconds",
        "0.05, ms",
        "5e-5, s",
        "5e4, ns",
        "1e5, dt"
    })
    void everyUnitOfTimeIsHonoured(String value, String unit) {
        Calibration calibration = SampleSnapshots.calibration("50, 'unit': 'us'", value + ", 'unit': '" + unit + "'");
        assertThat(calibration.noise().qubit(0).orElseThrow().t1()).isCloseTo(50e-6, within(1e-18));
    }

    @Test
    void aMissingMapOrDateIsTakenFromTheEntries() {
        Calibration calibration =
                SampleSnapshots.calibration("[[0, 1], [1, 0], [1, 2]]", "null", "'last_update_date'", "'other'");
        assertThat(calibration.device().coupling()).containsExactly(List.of(0, 1));
        assertThat(calibration.calibratedAt()).isEqualTo(Instant.parse("2025-02-25T00:00:00Z"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'name': 'operational', 'value': 0}
            {'name': 'operational', 'value': false}
            {'name': 'T1', 'value': 0, 'unit': 'us'}
            """)
    void aQubitThatIsOutOfServiceIsDeadWithAllItsLinks(String entry) {
        Calibration calibration = SampleSnapshots.calibration("[]]", "[" + entry + "]]");
        assertThat(calibration.isDead(2)).isTrue();
        assertThat(calibration.isDead(Gate.CX, List.of(1, 2))).isTrue();
        assertThat(calibration.isDead(Gate.CX, List.of(0, 1))).isFalse();
    }

    @Test
    void aPairThatIsCalibratedOnlyForAnotherGateIsNotCoupled() {
        Calibration calibration = SampleSnapshots.calibration("'rzz', 'qubits': [0, 1]", "'ecr', 'qubits': [1, 2]");
        assertThat(calibration.device().coupling()).containsExactly(List.of(0, 1), List.of(1, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'trio'              | '../etc'                 | configuration.backend_name         | letters, digits
            'trio', 'last       | 'duo', 'last             | properties.backend_name            | configuration is of
            'n_qubits': 3       | 'qubits': 3              | configuration.n_qubits             | is missing
            'n_qubits': 3       | 'n_qubits': 1e9          | configuration.n_qubits             | from 1 to 2000
            'n_qubits': 3       | 'n_qubits': 2            | properties.qubits                  | lists 3 qubits
            'dt': 0.5           | 'MAX_SHOTS': 1           | configuration.max_shots            | twice
            4000                | 0                        | configuration.max_shots            | from 1 to
            'x', 'cx']          | 'x', 'iswap']            | configuration.basis_gates          | cx, cz or ecr
            'sx', 'x',          | 'x',                     | configuration.basis_gates          | rz and sx
            [1, 2]]             | [1, 3]]                  | configuration.coupling_map[2][1]   | from 0 to 2
            [1, 2]]             | [1, 1]]                  | configuration.coupling_map[2]      | twice
            [1, 2]]             | [1]]                     | configuration.coupling_map[2]      | a pair
            three qubits        | a\\u0000b                | configuration.description          | NUL
            three qubits        | a\\ud800b                | configuration.description          | surrogate
            'description'       | 'a\\u0000'               | configuration                      | NUL
            2025-02-26T15       | 26/02/2025 15            | properties.last_update_date        | a date such as
            2025-02-26T15       | 2025-02-30T15            | properties.last_update_date        | a date such as
            2025-02-26T15       | 0001-02-26T15            | properties.last_update_date        | 1970
            'value': 50         | 'value': -50             | properties.qubits[0][0].value      | t1 must be from 0
            'value': 50         | 'value': 1e999           | properties.qubits[0][0].value      | finite
            'value': 50         | 'value': 'NaN'           | properties.qubits[0][0].value      | must be a number
            50, 'unit': 'us'    | 50, 'unit': 'GHz'        | properties.qubits[0][0].unit       | unit of time
            50, 'unit': 'us'    | 50                       | properties.qubits[0][0].unit       | unit of time
            'T2'                | 't1'                     | properties.qubits[0][1]            | again
            0.375               | 37.5                     | properties.qubits[0][2].value      | from 0 to 1
            400, 'unit': 'ns'   | 400, 'unit': 's'         | properties.gates[4].parameters[1].value | from 0 to 1 s
            'rzz'               | 'cx'                     | properties.gates[4]                | other figures
            'rzz'               | 'sx'                     | properties.gates[3].qubits         | cannot act on 2
            """)
    void whatMakesNoSenseIsRefusedByField(String clean, String bad, String field, String cause) {
        assertThatThrownBy(() -> SampleSnapshots.calibration(clean, bad))
                .isInstanceOfSatisfying(InvalidDeviceException.class, refusal -> {
                    assertThat(refusal.field()).isEqualTo(field);
                    assertThat(refusal.reason()).contains(cause);
                });
    }

    @Test
    void anyValueInAnyPlaceIsReadOrRefusedButNeverFailsOtherwise() {
        JsonNode junk = SampleSnapshots.json(
                "[null, true, -1, 0, 1e300, 1e-300, \"\", \"x\", [], [[]], [0, 0], {}, {\"a\": 1}]");
        Random random = new Random(5);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            Snapshot snapshot = SampleSnapshots.snapshot();
            JsonNode node = random.nextBoolean() ? snapshot.configuration() : snapshot.properties();
            damage(node, junk.get(random.nextInt(junk.size())), random);
            try {
                CalibrationReader.read(snapshot);
            } catch (InvalidDeviceException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1400);
    }

    private static void damage(JsonNode node, JsonNode junk, Random random) {
        List<JsonNode> children = new ArrayList<>();
        node.forEach(children::add);
        int chosen = random.nextInt(children.size());
        if (!children.get(chosen).isEmpty() && random.nextInt(5) > 0) {
            damage(children.get(chosen), junk, random);
        } else if (node instanceof ArrayNode array) {
            array.set(chosen, junk);
        } else {
            ((ObjectNode) node).set(List.copyOf(node.properties()).get(chosen).getKey(), junk);
        }
    }

    private static void assertSameFigures(Calibration calibration) {
        assertThat(calibration.device()).isEqualTo(CLEAN.device());
        assertThat(calibration.calibratedAt()).isEqualTo(Instant.parse("2025-02-26T20:16:25Z"));
        assertThat(calibration.noise().qubits()).isEqualTo(CLEAN.noise().qubits());
        assertThat(calibration.noise().gates())
                .containsExactlyInAnyOrderElementsOf(CLEAN.noise().gates());
    }
}
