package org.phasewalk.orchestrator.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldLocatorTest {
    private static final String REQUEST = """
            name: "😀"
            Process: {type: gbm, volatility: -1, steps: 4}
            estimate:
              - type: distribution
              - {type: probability, At_Most: [1, x]}
            mitigation: reedout
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            process.volatility    | volatility: -1
            estimate[1].atMost[1] | x
            estimate[1].atMost    | At_Most: [1, x]
            process.spot          | Process: {type: gbm, volatility: -1, steps: 4}
            estimate              | estimate:
            mitigation[0]         | mitigation: reedout
            """)
    void aFieldIsFoundHoweverItIsSpeltAndAMissingOneAtItsParent(String field, String marked) {
        assertThat(marked(REQUEST, field, "is wrong")).isEqualTo(marked);
    }

    @Test
    void jsonWithTabsIsSearchedToo() {
        assertThat(marked("{\n\t\"shots\": 0,\n\t\"seed\": 1\n}", "shots", "is too few"))
                .isEqualTo("\"shots\": 0");
    }

    @Test
    void theLineThatACauseNamesWins() {
        assertThat(marked("seed: 1\nseed: 2", "seed", "is repeated on line 2")).isEqualTo("seed: 2");
        assertThat(marked("seed: 1\nshots: [", "request", "line 2: a bracket is open"))
                .isEqualTo("shots: [");
    }

    @Test
    void aFieldThatTheTextLacksHasNoPlace() {
        assertThat(FieldLocator.find(REQUEST, "accuracy.error", "is too small")).isEmpty();
        assertThat(FieldLocator.find("", "process", "is missing")).isEmpty();
    }

    private static String marked(String text, String field, String cause) {
        FieldLocator.Place place = FieldLocator.find(text, field, cause).orElseThrow();
        String line = text.lines().toList().get(place.line() - 1);
        return line.substring(place.from(), Math.min(place.to(), line.length()));
    }
}
