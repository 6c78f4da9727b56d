package org.phasewalk.circuit.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.ReferenceData;
import org.phasewalk.circuit.noise.CouplingFigures;
import org.phasewalk.circuit.noise.TimingFigures;

class TimingReaderTest {
    private static Snapshot heavyhex(String general) throws IOException {
        Snapshot snapshot = SyntheticDevices.all().stream()
                .filter(each ->
                        each.configuration().path("backend_name").asText().equals("heavyhex"))
                .findFirst()
                .orElseThrow();
        ObjectNode properties = snapshot.properties().deepCopy();
        properties.set("general", new ObjectMapper().readTree(general.replace('\'', '"')));
        return new Snapshot(snapshot.configuration(), properties);
    }

    @Test
    void zzIsInGigahertzWithoutItsSignAndZeroIsNotReported() throws IOException {
        Snapshot snapshot = heavyhex("""
                [{'name': 'zz_01', 'unit': 'GHz', 'value': -5e-5}, {'name': 'zz_12', 'unit': 'GHz', 'value': 0}]""");

        assertThat(CalibrationReader.read(snapshot).noise().timing().couplings())
                .singleElement()
                .satisfies(pair -> {
                    assertThat(List.of(pair.first(), pair.second())).containsExactly(0, 1);
                    assertThat(pair.zz()).isCloseTo(50e3, within(1e-6));
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"7", "[1, null]", "[{'name': 'zz_01', 'value': 'high'}]", "[{'name': 'lf_50', 'value': 4}]"})
    void figuresThatMakeNoSenseCountAsNotReported(String general) throws IOException {
        assertThat(CalibrationReader.read(heavyhex(general)).noise().timing()).isEqualTo(TimingFigures.DEFAULT);
    }

    @Test
    void aRealDeviceGivesItsClockItsCouplingsAndItsLayerErrors() {
        Snapshot snapshot = ReferenceData.device("ibm_sherbrooke");
        double listed = snapshot.properties()
                .path("general")
                .valueStream()
                .filter(entry -> entry.path("name").asText().equals("zz_1011"))
                .mapToDouble(entry -> entry.path("value").asDouble())
                .sum();

        TimingFigures timing = CalibrationReader.read(snapshot).noise().timing();

        assertThat(timing.dt()).isCloseTo(2e-9 / 9, within(1e-15));
        assertThat(timing.alignment()).isEqualTo(16);
        assertThat(timing.couplings()).contains(new CouplingFigures(10, 11, Math.abs(listed) * 1e9));
        assertThat(timing.layerErrorRatio()).isBetween(1.0, 3.0);
    }
}
