package org.phasewalk.acceptance.fault;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.phasewalk.schema.Topics;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.kafka.KafkaNode;
import org.phasewalk.stack.process.ProgramSpec;
import org.phasewalk.stack.process.Server;

/** A broker like a managed one: it asks for a password, starts without topics, and allows no message over 8 MiB. */
final class CappedKafka extends Server {
    static final int MAX_MESSAGE_BYTES = 8 << 20;

    private final KafkaNode node;

    private CappedKafka(KafkaNode node, Path directory) {
        super(capped(node.program(), directory), directory.resolve("kafka.log"));
        this.node = node;
    }

    static CappedKafka start(Path directory) {
        return new CappedKafka(KafkaNode.authenticated(directory, Installation.current()), directory);
    }

    /** The environment with which a service connects to this broker. */
    Map<String, String> environment() {
        Map<String, String> environment = new HashMap<>();
        node.clientProperties()
                .forEach((key, value) ->
                        environment.put("KAFKA_" + key.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        return environment;
    }

    private static ProgramSpec capped(ProgramSpec usual, Path directory) {
        List<String> command = new ArrayList<>(usual.command());
        command.removeAll(Topics.ALL);
        int classPath = command.indexOf("-cp") + 1;
        Path testClasses = Installation.current().root().resolve("testing/acceptance/target/test-classes");
        command.set(classPath, command.get(classPath) + File.pathSeparator + testClasses);
        Runnable preparation = () -> {
            usual.preparation().run();
            append(directory.resolve("broker.properties"), "create.topic.policy.class.name=" + Policy.class.getName());
        };
        return new ProgramSpec(
                usual.name(),
                directory,
                command,
                usual.environment(),
                usual.secrets(),
                usual.readiness(),
                usual.stopSignal(),
                preparation);
    }

    private static void append(Path file, String line) {
        try {
            Files.write(file, List.of(line), StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs in the broker, and refuses any topic of Phasewalk's that would take larger messages than the cap. */
    public static final class Policy implements CreateTopicPolicy {
        @Override
        public void validate(RequestMetadata topic) {
            String limit = topic.configs().get(TopicConfig.MAX_MESSAGE_BYTES_CONFIG);
            if (topic.topic().startsWith("phasewalk")
                    && (limit == null || Integer.parseInt(limit) > MAX_MESSAGE_BYTES)) {
                throw new PolicyViolationException("max.message.bytes must be at most " + MAX_MESSAGE_BYTES);
            }
        }

        @Override
        public void configure(Map<String, ?> settings) {}

        @Override
        public void close() {}
    }
}
