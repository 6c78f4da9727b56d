package org.phasewalk.orchestrator.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTokensProducerTest {
    private static final String SECRET = "0123456789abcdef";

    private final AccessTokensProducer settings = new AccessTokensProducer();

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "localhost.example", "127.0.0.1.example"})
    void withoutTokensTheServerStartsOnNoOtherAddressThanLoopback(String host) {
        assertThatThrownBy(() -> settings.tokens(Optional.empty(), host)).hasMessageContaining("PHASEWALK_TOKENS");
        assertThat(settings.tokens(Optional.of("ci:run:" + SECRET), host).areRequired())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "localhost", "::1"})
    void loopbackNeedsNoTokens(String host) {
        assertThat(settings.tokens(Optional.empty(), host).areRequired()).isFalse();
    }

    @Test
    void eachSecretNamesItsHolderAndRole() {
        AccessTokens tokens = new AccessTokens("ci:run:" + SECRET + ",\n audit:read-only:" + SECRET + "-2\n");

        assertThat(tokens.holderOf(SECRET)).contains(new AccessTokens.Holder("ci", "run"));
        assertThat(tokens.holderOf(SECRET + "-2")).contains(new AccessTokens.Holder("audit", "read-only"));
        assertThat(tokens.holderOf(SECRET.substring(1))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ci:admin:" + SECRET, SECRET, "ci:run:0123456789", "a:run:" + SECRET + ",b:run:" + SECRET})
    void aBadEntryIsRefusedWithoutShowingItsSecret(String setting) {
        assertThatThrownBy(() -> new AccessTokens(setting))
                .hasMessageStartingWith("PHASEWALK_TOKENS: entry")
                .hasMessageNotContaining("0123456789");
    }
}
