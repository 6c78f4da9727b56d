package org.phasewalk.orchestrator.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StoredJsonTest {
    @Test
    void everyNumberReadsBackToTheLastBit() {
        double[] numbers = new Random(1)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();

        assertThat(StoredJson.read(StoredJson.text(numbers), double[].class)).containsExactly(numbers);
    }

    /** Java 17 prints 2e23 with more digits than it needs, and stored digests were made from those. */
    @Test
    void theCanonicalFormSortsFieldsAndKeepsJavasDigits() {
        byte[] canonical = StoredJson.canonical(
                JsonNodeFactory.instance.objectNode().put("b", 2e23).put("a", 1));

        assertThat(canonical).asString(UTF_8).isEqualTo("{\"a\":1,\"b\":" + Double.toString(2e23) + "}");
    }
}
