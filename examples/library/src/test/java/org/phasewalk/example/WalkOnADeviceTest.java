package org.phasewalk.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class WalkOnADeviceTest {
    @Test
    void itPrintsACircuitWhoseMeanIsTheCubedCosineUntilNoiseShrinksIt() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        double expected = Math.pow(Math.cos(0.5), 3);

        WalkOnADevice.show(0.5, new PrintStream(bytes, true, UTF_8));

        String printed = bytes.toString(UTF_8);
        assertThat(printed).startsWith("OPENQASM 3").contains("cx $");
        assertThat(figure(printed, "exact ")).isCloseTo(expected, within(1e-12));
        assertThat(figure(printed, "ideal ")).isCloseTo(expected, within(1e-12));
        assertThat(figure(printed, "noisy ")).isStrictlyBetween(expected / 2, expected - 0.01);
    }

    private static double figure(String printed, String label) {
        String line = printed.lines()
                .filter(each -> each.startsWith(label))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(line.substring(label.length()));
    }
}
