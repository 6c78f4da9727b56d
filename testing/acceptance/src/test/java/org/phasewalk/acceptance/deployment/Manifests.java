package org.phasewalk.acceptance.deployment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The Kubernetes objects that the kustomizations list. Reading fails on a field that the API does not have. */
final class Manifests {
    static final ObjectMapper YAML = YAMLMapper.builder()
            .annotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            })
            .build();

    private static final Map<String, Class<? extends HasMetadata>> KINDS = Map.of(
            "ConfigMap", ConfigMap.class,
            "Service", Service.class,
            "Deployment", Deployment.class,
            "StatefulSet", StatefulSet.class,
            "NetworkPolicy", NetworkPolicy.class,
            "PodDisruptionBudget", PodDisruptionBudget.class);

    final List<JsonNode> scaledObjects = new ArrayList<>();
    private final List<HasMetadata> objects = new ArrayList<>();

    Manifests() throws IOException {
        Path k8s = Path.of(System.getProperty("phasewalk.root"), "k8s");
        read(k8s.resolve("keda"));
        read(k8s.resolve("ibm"));
    }

    private void read(Path directory) throws IOException {
        for (JsonNode resource :
                YAML.readTree(directory.resolve("kustomization.yaml").toFile()).path("resources")) {
            Path path = directory.resolve(resource.asText());
            if (resource.asText().endsWith(".yaml")) {
                for (JsonNode document : YAML.readerFor(JsonNode.class)
                        .<JsonNode>readValues(path.toFile())
                        .readAll()) {
                    add(document);
                }
            } else {
                read(path);
            }
        }
    }

    void add(JsonNode document) throws IOException {
        String kind = document.path("kind").asText();
        if (kind.equals("ScaledObject")) {
            scaledObjects.add(document);
        } else {
            objects.add(YAML.treeToValue(document, KINDS.get(kind)));
        }
    }

    <T extends HasMetadata> Stream<T> all(Class<T> kind) {
        return objects.stream().filter(kind::isInstance).map(kind::cast);
    }

    <T extends HasMetadata> T named(Class<T> kind, String name) {
        return all(kind)
                .filter(object -> object.getMetadata().getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Container container(String service) {
        return named(Deployment.class, service)
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0);
    }

    /** What a service's container is given, when the Secrets hold these values. */
    Map<String, String> environment(String service, Map<String, String> secrets) {
        Map<String, String> environment = new HashMap<>();
        container(service)
                .getEnvFrom()
                .forEach(source -> environment.putAll(
                        named(ConfigMap.class, source.getConfigMapRef().getName())
                                .getData()));
        container(service)
                .getEnv()
                .forEach(variable -> environment.put(
                        variable.getName(),
                        variable.getValueFrom() == null
                                ? variable.getValue()
                                : secrets.get(variable.getValueFrom()
                                        .getSecretKeyRef()
                                        .getKey())));
        return environment;
    }
}
