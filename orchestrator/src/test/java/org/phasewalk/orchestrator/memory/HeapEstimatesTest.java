package org.phasewalk.orchestrator.memory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.RequestReader;

class HeapEstimatesTest {
    private static final String REQUEST = """
            process: {type: gbm, spot: 100, drift: 0, volatility: 0.02, time: 1, steps: %d}
            estimate: [{%s}]
            %s""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | 4     | type: characteristic-function, period: 100, order: 100   | shots: 8192
            true  | 4     | type: characteristic-function, period: 100, order: 10000 | shots: 8192
            false | 500   | type: distribution                                       | accuracy: 0.01
            true  | 50000 | type: characteristic-function, at: [1]                   | shots: 8192
            false | 4     | type: characteristic-function, at: [1]                   | method: iterative
            true  | 4     | type: characteristic-function, at: [1]                   | method: iterative; accuracy: 0.0001
            false | 4     | type: characteristic-function, at: [1]                   | method: canonical; evaluationQubits: 6
            true  | 4     | type: characteristic-function, at: [1]                   | method: canonical; evaluationQubits: 13
            false | 4     | type: delta, strikes: [1, 2], rate: 0, maturity: 2, paperSeries: {period: 100, order: 100}  | shots: 1
            true  | 4     | type: delta, strikes: [1, 2], rate: 0, maturity: 2, paperSeries: {period: 100, order: 9000} | shots: 1
            """)
    void aRequestIsLargeByItsFrequenciesOrItsGates(boolean large, int steps, String quantity, String fields) {
        String text = REQUEST.formatted(steps, quantity, fields.replace("; ", "\n"));

        assertThat(HeapEstimates.isLarge(RequestReader.read(Documents.parse(text.getBytes(UTF_8)))))
                .isEqualTo(large);
    }
}
