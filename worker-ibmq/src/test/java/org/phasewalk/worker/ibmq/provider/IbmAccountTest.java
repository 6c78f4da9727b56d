package org.phasewalk.worker.ibmq.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;

/** An account only works out addresses. Nothing here makes a call. */
class IbmAccountTest {
    private static final String CRN = "crn:v1:bluemix:public:quantum-computing:%s:a/account:instance::";

    private record Variables(
            Optional<String> apiKey, Optional<String> crn, Optional<String> url, Optional<String> iamUrl)
            implements IbmAccountSettings {}

    @Test
    void theRegionOfTheCrnChoosesTheHost() {
        assertThat(account("key", CRN.formatted("us-east"), null).service())
                .hasHost("quantum.cloud.ibm.com")
                .hasPath("/api/v1");
        assertThat(account("key", CRN.formatted("eu-de"), null).service()).hasHost("eu-de.quantum.cloud.ibm.com");
    }

    @Test
    void aUrlReplacesTheHostAndStraySpacesAreDropped() {
        IbmAccount account = account(" key\n", "any", " http://127.0.0.1:1/api/v1/ ");

        assertThat(account.service()).hasToString("http://127.0.0.1:1/api/v1");
        assertThat(account.key()).isEqualTo("key");
    }

    @Test
    void aBadSettingIsNamedAndNeverQuoted() {
        assertThatThrownBy(() -> account(null, "any", null)).hasMessage("IBM_QUANTUM_API_KEY is not set");
        assertThatThrownBy(() -> account("key", "secret", null))
                .hasMessageContaining("IBM_QUANTUM_CRN")
                .hasMessageNotContaining("secret");
        assertThatThrownBy(() -> account("key", CRN.formatted("a/b"), null)).hasMessageContaining("IBM_QUANTUM_CRN");
        assertThatThrownBy(() -> account("key", "any", "sec ret"))
                .hasMessage("IBM_QUANTUM_URL must be an http or https URL");
    }

    private static IbmAccount account(String key, String crn, String url) {
        return new IbmAccount(new Variables(
                Optional.ofNullable(key),
                Optional.of(crn),
                Optional.ofNullable(url),
                Optional.of("http://127.0.0.1:1/token")));
    }
}
