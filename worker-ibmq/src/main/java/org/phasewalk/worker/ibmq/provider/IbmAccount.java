package org.phasewalk.worker.ibmq.provider;

import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;

/** The credentials of the IBM instance, and the addresses of its API and its token service. */
@Singleton
final class IbmAccount {
    private final String key;
    private final String crn;
    private final URI service;
    private final URI tokenEndpoint;

    IbmAccount(IbmAccountSettings settings) {
        key = required(settings.apiKey(), "IBM_QUANTUM_API_KEY");
        crn = required(settings.crn(), "IBM_QUANTUM_CRN");
        service = address(settings.url().orElseGet(() -> regional(crn)), "IBM_QUANTUM_URL");
        tokenEndpoint =
                address(settings.iamUrl().orElse("https://iam.cloud.ibm.com/identity/token"), "IBM_QUANTUM_IAM_URL");
    }

    /** No error message here quotes a value, because the API key may have been pasted into the wrong variable. */
    private static String required(Optional<String> value, String name) {
        String text = value.orElse("").strip();
        if (!text.matches("\\p{Graph}+")) {
            throw new ConfigurationException(name + (text.isEmpty() ? " is not set" : " must be one word of ASCII"));
        }
        return text;
    }

    private static String regional(String crn) {
        String[] fields = crn.split(":", -1);
        if (fields.length < 6 || !fields[0].equals("crn") || !fields[5].matches("[a-z0-9-]+")) {
            throw new ConfigurationException(
                    "IBM_QUANTUM_CRN must be an instance's CRN, whose sixth field is its region");
        }
        return "https://" + (fields[5].equals("us-east") ? "" : fields[5] + ".") + "quantum.cloud.ibm.com/api/v1";
    }

    private static URI address(String text, String name) {
        String message = name + " must be an http or https URL";
        try {
            URI address = URI.create(text.strip().replaceAll("/+$", ""));
            if (address.getHost() == null
                    || !String.valueOf(address.getScheme()).matches("https?")) {
                throw new ConfigurationException(message);
            }
            return address;
        } catch (IllegalArgumentException e) {
            throw new ConfigurationException(message);
        }
    }

    String key() {
        return key;
    }

    String crn() {
        return crn;
    }

    URI service() {
        return service;
    }

    URI tokenEndpoint() {
        return tokenEndpoint;
    }
}
