package org.phasewalk.worker.ibmq.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceSharesTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 0.5", "3, 1, 0.75", "1, 2, 0.25", "100, 1, 1", "1, 100, 0"})
    void aJobIsDividedInQuartersByWeight(double first, double second, double expected) {
        DeviceShares shares = new DeviceShares(Map.of("a", first, "b", second));
        Map<String, Double> taken = new HashMap<>(Map.of("a", 0.0, "b", 0.0));
        for (double free = 1; free > 0; free = 1 - taken.get("a") - taken.get("b")) {
            String device = shares.neediest(free, taken);
            taken.merge(device, free * shares.partOf(device, free, taken), Double::sum);
        }

        assertThat(taken.get("a")).isCloseTo(expected, within(1e-12));
    }

    @Test
    void whatAnAbsentDeviceHasRunStaysItsOwnAndTheOthersShareTheRest() {
        DeviceShares shares = new DeviceShares(Map.of("a", 1.0, "b", 1.0));

        assertThat(shares.partOf("a", 0.5, Map.of("gone", 0.5))).isEqualTo(0.5);
        assertThat(shares.partOf("a", 0.25, Map.of("gone", 0.5, "a", 0.25))).isZero();
        assertThat(shares.partOf("b", 0.25, Map.of("gone", 0.5, "a", 0.25))).isEqualTo(1);
    }
}
