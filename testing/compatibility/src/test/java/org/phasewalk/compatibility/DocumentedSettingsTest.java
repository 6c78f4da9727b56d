package org.phasewalk.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class DocumentedSettingsTest {
    private static final String DOCS = """
            Set `IBM_QUANTUM_CRN` first.

            | Setting | Default | |
            |---|---|---|
            | `PHASEWALK_LOST_SIMULATOR_GRACE`, `…_HARDWARE_GRACE` | 15s, `10m` | How long |
            | `PHASEWALK_THREADS` | all cores | How many |

            | Field of a request | Default | |
            |---|---|---|
            | `backend` | `ideal` | Where |
            """;

    private final DocumentedSettings released = DocumentedSettings.parse(DOCS);

    @Test
    void readsNamesAbbreviationsAndPlainDefaults() {
        assertThat(released.names()).hasSize(4).contains("IBM_QUANTUM_CRN", "PHASEWALK_THREADS");
        assertThat(released.defaults())
                .isEqualTo(Map.of("PHASEWALK_LOST_SIMULATOR_GRACE", "15s", "PHASEWALK_LOST_HARDWARE_GRACE", "10m"));
    }

    @Test
    void reportsALostSettingAndAChangedDefault() {
        String current = DOCS.replace("THREADS", "CORES").replace("10m", "5m");

        assertThat(released.breakingChanges(DocumentedSettings.parse(current)))
                .containsExactly(
                        "PHASEWALK_LOST_HARDWARE_GRACE had the default 10m and has 5m", "PHASEWALK_THREADS is gone");
    }
}
