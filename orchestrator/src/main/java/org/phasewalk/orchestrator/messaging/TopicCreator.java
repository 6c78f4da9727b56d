package org.phasewalk.orchestrator.messaging;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.phasewalk.orchestrator.config.OrchestratorConfig;
import org.phasewalk.schema.Topics;
import org.phasewalk.service.kafka.KafkaAdmin;

/** Creates the topics that are missing, with the cluster's default replication. Existing ones are left alone. */
@Singleton
public class TopicCreator {
    private static final Duration RETENTION = Duration.ofDays(30);

    /** The cap on a message that is usual among managed clusters. */
    private static final int MANAGED_MAX_MESSAGE_BYTES = 8 << 20;

    private final KafkaAdmin admin;

    /** A cluster's policy may forbid what is wanted, so these settings are tried in turn. The last are its own. */
    private final List<Map<String, String>> preferences;

    private volatile boolean checked;

    TopicCreator(KafkaAdmin admin, OrchestratorConfig config) {
        this.admin = admin;
        preferences = List.of(
                settings(config.maxMessageBytes()),
                settings(Math.min(config.maxMessageBytes(), MANAGED_MAX_MESSAGE_BYTES)),
                Map.of());
    }

    private static Map<String, String> settings(int maxMessageBytes) {
        return Map.of(
                TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(maxMessageBytes),
                TopicConfig.RETENTION_MS_CONFIG, String.valueOf(RETENTION.toMillis()));
    }

    void createMissingOnce() {
        if (!checked) {
            createMissing();
        }
    }

    /** Throws {@link KafkaException} if the cluster is away. A topic that cannot be made is logged, and stops no other. */
    public void createMissing() {
        Set<String> existing = admin.call(client -> client.listTopics().names());
        List<String> missing =
                Topics.ALL.stream().filter(name -> !existing.contains(name)).toList();
        if (!missing.isEmpty()) {
            create(missing, 0);
        }
        checked = true;
    }

    private void create(List<String> names, int preference) {
        List<NewTopic> topics = names.stream()
                .map(name -> new NewTopic(name, Optional.of(Topics.PARTITIONS), Optional.empty())
                        .configs(preferences.get(preference)))
                .toList();
        try {
            admin.call(client -> client.createTopics(topics).all());
        } catch (KafkaException e) {
            Throwable cause = e.getCause();
            boolean forbidden =
                    cause instanceof PolicyViolationException || cause instanceof InvalidConfigurationException;
            if (forbidden && preference + 1 < preferences.size()) {
                Log.warnf(
                        "Kafka refuses topics with %s, so they get lower limits; set PHASEWALK_MAX_MESSAGE_BYTES to its"
                                + " cap. It says: %s",
                        preferences.get(preference), cause);
                create(names, preference + 1);
            } else if (cause instanceof RetriableException) {
                throw e;
            } else if (!(cause instanceof TopicExistsException)) {
                Log.errorf("The topics %s are missing and cannot be created: %s", names, cause);
            }
        }
    }
}
