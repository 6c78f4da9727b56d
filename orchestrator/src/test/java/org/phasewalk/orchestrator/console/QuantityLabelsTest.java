package org.phasewalk.orchestrator.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.phasewalk.stochastic.request.RequestReader;

/** The compiler cannot see the console's scripts, so this ties their list of quantities to the request's schema. */
class QuantityLabelsTest {
    @Test
    void theConsoleHasLabelsForEveryQuantity() throws IOException {
        JsonNode types = new ObjectMapper()
                .readTree(RequestReader.class.getResourceAsStream(RequestReader.SCHEMA))
                .at("/definitions/quantity/properties/type/enum");
        String script = new String(
                getClass()
                        .getResourceAsStream("/META-INF/resources/console/result/quantity.js")
                        .readAllBytes(),
                UTF_8);

        assertThat(types)
                .isNotEmpty()
                .allSatisfy(type -> assertThat(script).containsPattern(" '?" + type.asText() + "'?: \\{ title:"));
    }
}
