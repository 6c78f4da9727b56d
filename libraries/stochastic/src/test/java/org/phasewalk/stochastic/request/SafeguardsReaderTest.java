package org.phasewalk.stochastic.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.input.InvalidRequestException;

class SafeguardsReaderTest {
    private static Request read(String rest) {
        return SimulatedCampaign.request(SimulatedCampaign.PAPER_WALK, "{type: mean}", rest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            backend: ideal                                            | BASIC     | false | false | false
            backend: 'sim:bowtie'                                     | BASIC     | false | false | true
            backend: 'sim:bowtie', noise: realistic                   | REALISTIC | true  | true  | true
            backend: 'ibm:ibm_fez'                                    | BASIC     | true  | true  | true
            backend: 'ibm:ibm_fez', method: iterative                 | BASIC     | true  | true  | false
            backend: 'ibm:ibm_fez', suppression: [], check: false     | BASIC     | false | false | false
            backend: 'sim:bowtie', suppression: [twirling]            | BASIC     | true  | false | true
            backend: ideal, noise: realistic, suppression: [twirling] | BASIC     | false | false | false
            """)
    void defaultsFollowFromTheBackendAndItsModel(
            String rest, NoiseModel noise, boolean twirls, boolean decouples, boolean check) {
        Request request = read(rest);

        assertThat(request.noise()).isEqualTo(noise);
        assertThat(request.safeguards())
                .extracting(Safeguards::twirls, Safeguards::decouples, Safeguards::check)
                .containsExactly(twirls, decouples, check);
    }

    @Test
    void whatABackendCannotUseIsIgnoredWithAWarning() {
        assertThat(read("backend: ideal, noise: realistic, suppression: [twirling], check: true")
                        .warnings())
                .map(warning -> warning.substring(0, warning.indexOf(':')))
                .containsExactlyInAnyOrder("noise", "suppression", "check");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            noise: rough                    | noise          | realistic
            suppression: [twirling, echoes] | suppression[1] | decoupling
            check: sometimes                | check          | true or false
            check: true, method: iterative  | check          | use method pauli
            """)
    void aBadValueIsRefusedWithItsFieldAndWhatWouldDo(String rest, String field, String hint) {
        assertThatThrownBy(() -> read("backend: 'sim:bowtie', " + rest))
                .isInstanceOfSatisfying(
                        InvalidRequestException.class,
                        refusal -> assertThat(refusal.field()).isEqualTo(field))
                .hasMessageContaining(hint);
    }
}
