package org.phasewalk.orchestrator.access;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.phasewalk.orchestrator.config.OrchestratorConfig;

/** Reads the tokens, and stops a server without any from listening where others could reach it. */
class AccessTokensProducer {
    @Produces
    @Singleton
    @Startup
    AccessTokens produce(OrchestratorConfig config, @ConfigProperty(name = "quarkus.http.host") String host) {
        return tokens(config.tokens(), host);
    }

    AccessTokens tokens(Optional<String> setting, String host) {
        AccessTokens tokens = new AccessTokens(setting.orElse(""));
        if (!tokens.areRequired() && !LoopbackHosts.matches(host)) {
            throw new ConfigurationException("A request can spend money, so the server listens on " + host
                    + " only with PHASEWALK_TOKENS set. Set it, or set QUARKUS_HTTP_HOST=127.0.0.1.");
        }
        return tokens;
    }
}
