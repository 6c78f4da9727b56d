package org.phasewalk.acceptance.deployment;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/** The environments that docker-compose.yml and the Dockerfile give, when .env holds {@link #SECRETS}. */
final class Compose {
    static final Path ROOT = Path.of(System.getProperty("phasewalk.root"));
    static final String TOKEN = "a-secret-for-the-deployment";
    static final Map<String, String> SECRETS = Map.of(
            "POSTGRES_PASSWORD", "a-password",
            "PHASEWALK_TOKENS", "operator:run:" + TOKEN,
            "IBM_QUANTUM_API_KEY", "a-key-for-the-stand-in",
            "IBM_QUANTUM_CRN", "crn:v1:bluemix:public:quantum-computing:us-east:a/0:0::");

    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)[^}]*}");

    private Compose() {}

    static Map<String, String> environment(String service) throws IOException {
        // SnakeYAML resolves the merge keys, which Jackson leaves as they are.
        JsonNode file =
                Manifests.YAML.valueToTree(new Yaml().load(Files.readString(ROOT.resolve("docker-compose.yml"))));
        Map<String, String> environment = new HashMap<>();
        file.path("services")
                .path(service)
                .path("environment")
                .forEachEntry((name, value) -> environment.put(
                        name, VARIABLE.matcher(value.asText()).replaceAll(variable -> SECRETS.get(variable.group(1)))));
        return environment;
    }

    static Map<String, String> imageEnvironment() throws IOException {
        Map<String, String> environment = new HashMap<>();
        Pattern.compile("(?m)^ENV (\\w+)=(.*)$")
                .matcher(Files.readString(ROOT.resolve("Dockerfile")))
                .results()
                .forEach(line -> environment.put(line.group(1), line.group(2)));
        return environment;
    }
}
