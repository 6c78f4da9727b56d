package org.phasewalk.worker.ibmq.provider;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithName;
import java.util.Optional;

/** The {@code IBM_QUANTUM_} variables. All are optional here, so that {@link IbmAccount} can name a missing one. */
@ConfigMapping(prefix = "ibm.quantum")
public interface IbmAccountSettings {
    @WithName("api.key")
    Optional<String> apiKey();

    Optional<String> crn();

    Optional<String> url();

    @WithName("iam.url")
    Optional<String> iamUrl();
}
