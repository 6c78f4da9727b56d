package org.phasewalk.stack.kafka;

import java.nio.file.Path;
import java.util.Map;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.process.Server;

/** A running Kafka broker that has all of Phasewalk's topics. Its data and log stay in the directory it is given. */
public final class LocalKafka extends Server {
    private final KafkaNode node;

    private LocalKafka(KafkaNode node, Path directory) {
        super(node.program(), directory.resolve("kafka.log"));
        this.node = node;
    }

    /** Starts a broker that any local client may use. */
    public static LocalKafka start(Path directory) {
        return new LocalKafka(KafkaNode.open(directory, Installation.current()), directory);
    }

    /** Starts a broker that serves only clients with its {@link #clientProperties()}. */
    public static LocalKafka startAuthenticated(Path directory) {
        return new LocalKafka(KafkaNode.authenticated(directory, Installation.current()), directory);
    }

    public String bootstrapServers() {
        return node.bootstrapServers();
    }

    public Map<String, String> clientProperties() {
        return node.clientProperties();
    }
}
