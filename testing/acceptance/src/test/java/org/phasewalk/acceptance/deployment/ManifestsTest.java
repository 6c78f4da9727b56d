package org.phasewalk.acceptance.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.schema.Topics;

class ManifestsTest {
    private final Manifests manifests = new Manifests();

    ManifestsTest() throws IOException {}

    @Test
    void aMisspeltFieldWouldBeNoticed() throws IOException {
        JsonNode misspelt = Manifests.YAML.readTree("{kind: Deployment, spec: {replica: 2}}");

        assertThatThrownBy(() -> manifests.add(misspelt)).hasMessageContaining("replica");
    }

    @ParameterizedTest
    @ValueSource(strings = {"orchestrator", "worker-sim", "worker-ibmq"})
    void aServiceHasProbesLimitsADisruptionBudgetAndNoRoot(String service) {
        var deployment = manifests.named(Deployment.class, service).getSpec();
        Container container = manifests.container(service);

        assertThat(new Object[] {
                    container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe()
                })
                .doesNotContainNull();
        assertThat(container.getResources().getLimits()).containsKeys("cpu", "memory");
        assertThat(deployment.getTemplate().getSpec().getSecurityContext().getRunAsNonRoot())
                .isTrue();
        assertThat(deployment.getTemplate().getMetadata().getLabels())
                .containsAllEntriesOf(deployment.getSelector().getMatchLabels());
        assertThat(manifests.named(PodDisruptionBudget.class, service).getSpec().getSelector())
                .isEqualTo(deployment.getSelector());
    }

    @ParameterizedTest
    @ValueSource(strings = {"orchestrator", "worker-sim", "worker-ibmq"})
    void kubernetesAndComposeGiveAServiceTheSameEnvironment(String service) throws IOException {
        assertThat(manifests.environment(service, Compose.SECRETS))
                .isNotEmpty()
                .isEqualTo(Compose.environment(service));
    }

    @Test
    void theSimulatorsScaleOnTheLagOfTheirOwnGroupUpToOneForEachPartition() {
        JsonNode scaling = manifests.scaledObjects.get(0).path("spec");

        assertThat(scaling.at("/scaleTargetRef/name").asText()).isEqualTo("worker-sim");
        assertThat(scaling.at("/triggers/0/metadata/topic").asText()).isEqualTo(Topics.SIMULATOR_JOBS);
        assertThat(scaling.at("/triggers/0/metadata/consumerGroup").asText()).isEqualTo(Topics.SIMULATOR_GROUP);
        assertThat(scaling.path("maxReplicaCount").asInt()).isEqualTo(Topics.PARTITIONS);
    }
}
