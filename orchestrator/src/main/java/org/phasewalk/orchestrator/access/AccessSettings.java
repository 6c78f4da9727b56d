package org.phasewalk.orchestrator.access;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads the tokens, and stops a server without any from listening where others could reach it. */
class AccessSettings {
    @Produces
    @Singleton
    @Startup
    Tokens tokens(
            @ConfigProperty(name = "phasewalk.tokens") Optional<String> setting,
            @ConfigProperty(name = "quarkus.http.host") String host) {
        Tokens tokens = new Tokens(setting.orElse(""));
        if (!tokens.areRequired() && !Loopback.names(host)) {
            throw new ConfigurationException("A request can spend money, so the server listens on " + host
                    + " only with PHASEWALK_TOKENS set. Set it, or set QUARKUS_HTTP_HOST=127.0.0.1.");
        }
        return tokens;
    }
}
