package org.phasewalk.stochastic.planning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.request.Request;

class RequestSizeTest {
    /** Frequencies l = −3…3, and l = −5…5 for each of two strikes. The planner chooses those of the other quantities. */
    @Test
    void onlyTheFrequenciesThatTheRequestNamesAreCounted() {
        Request request = SimulatedCampaign.request(
                SimulatedCampaign.PAPER_ASSET,
                "{type: characteristic-function, period: 10, order: 3}, {type: distribution}, {type: quantile, levels: [0.5]},"
                        + " {type: delta, strikes: [90, 110], rate: 0, maturity: 2, paperSeries: {period: 100, order: 5}}, "
                        + SimulatedCampaign.PAPER_DELTA,
                "shots: 100");

        assertThat(RequestSize.namedFrequencies(request)).isEqualTo(7 + 2 * 11);
    }

    /** The process has four steps of two outcomes, so eight branches. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method: pauli                          | 8
            method: canonical, evaluationQubits: 3 | 128
            method: iterative, accuracy: 0.25      | 32
            method: iterative, shots: 100          | 800
            """)
    void amplitudeEstimationRepeatsTheBranchesOfTheProcess(String method, double branches) {
        assertThat(RequestSize.branchesInGates(
                        SimulatedCampaign.request(SimulatedCampaign.PAPER_ASSET, "{type: distribution}", method)))
                .isEqualTo(branches);
    }
}
