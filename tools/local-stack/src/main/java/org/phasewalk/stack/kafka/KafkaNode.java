package org.phasewalk.stack.kafka;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Topics;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.host.Ports;
import org.phasewalk.stack.host.PrivateFiles;
import org.phasewalk.stack.host.Tools;
import org.phasewalk.stack.process.ProgramSpec;
import org.phasewalk.stack.process.Readiness;

/** A directory of Kafka data with its ports and perhaps a password: all that a broker needs before it runs. */
public final class KafkaNode {
    private static final String USER = "phasewalk";
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required";
    private static final Map<String, Object> SETTINGS = Map.ofEntries(
            Map.entry("process.roles", "broker,controller"),
            Map.entry("node.id", 1),
            Map.entry("controller.listener.names", "CONTROLLER"),
            Map.entry("inter.broker.listener.name", "CLIENT"),
            Map.entry("num.partitions", Topics.PARTITIONS),
            Map.entry("message.max.bytes", Topics.MAX_MESSAGE_BYTES),
            Map.entry("replica.fetch.max.bytes", Topics.MAX_MESSAGE_BYTES),
            // With no replica to fall back on, a record is on disk before it is acknowledged.
            Map.entry("log.flush.interval.messages", 1),
            Map.entry("log.segment.bytes", 4 * Topics.MAX_MESSAGE_BYTES),
            Map.entry("offsets.topic.replication.factor", 1),
            Map.entry("transaction.state.log.replication.factor", 1),
            Map.entry("transaction.state.log.min.isr", 1),
            // The remaining settings shorten the start, above all after a crash, when the old registration must first
            // expire.
            Map.entry("offsets.topic.num.partitions", 1),
            Map.entry("transaction.state.log.num.partitions", 1),
            Map.entry("group.initial.rebalance.delay.ms", 0),
            Map.entry("group.coordinator.append.linger.ms", 0),
            Map.entry("broker.session.timeout.ms", 2000),
            Map.entry("broker.heartbeat.interval.ms", 500),
            Map.entry("log.cleaner.dedupe.buffer.size", 4 * 1024 * 1024),
            Map.entry("num.network.threads", 2),
            Map.entry("num.io.threads", 4),
            Map.entry("metric.reporters", ""));

    private final Path directory;
    private final Installation installation;
    private final @Nullable String password;
    private final String address = Ports.LOOPBACK + ":" + Ports.free();
    private final String controller = Ports.LOOPBACK + ":" + Ports.free();

    private KafkaNode(Path directory, Installation installation, boolean authenticated) {
        this.directory = PrivateFiles.directory(directory);
        this.installation = installation;
        this.password = authenticated ? PrivateFiles.secret(this.directory.resolve("password")) : null;
    }

    /** A broker whose listeners ask for a generated password, over SASL. */
    public static KafkaNode authenticated(Path directory, Installation installation) {
        return new KafkaNode(directory, installation, true);
    }

    static KafkaNode open(Path directory, Installation installation) {
        return new KafkaNode(directory, installation, false);
    }

    String bootstrapServers() {
        return address;
    }

    /** The settings with which a client connects. */
    public Map<String, String> clientProperties() {
        if (password == null) {
            return Map.of("bootstrap.servers", address);
        }
        return Map.of(
                "bootstrap.servers",
                address,
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                login() + ";");
    }

    public List<String> secrets() {
        return password == null ? List.of() : List.of(password);
    }

    public ProgramSpec program() {
        Path broker = directory.resolve("broker.properties");
        Path client = directory.resolve("client.properties");
        List<String> command = new ArrayList<>(List.of(
                Tools.java(),
                "-Xms128m",
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-Dorg.slf4j.simpleLogger.showDateTime=true",
                "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss.SSS",
                "-cp",
                installation.brokerClassPath(),
                // The class is named in a string, because it cannot be loaded without the broker's jars.
                KafkaNode.class.getPackageName() + ".BrokerMain",
                broker.toString(),
                client.toString()));
        command.addAll(Topics.ALL);
        Runnable preparation = () -> {
            write(broker, brokerProperties());
            write(client, clientProperties());
        };
        return new ProgramSpec(
                "kafka",
                directory,
                command,
                locale(),
                secrets(),
                new Readiness.Prints(BrokerMain.READY),
                "TERM",
                preparation);
    }

    private Map<String, Object> brokerProperties() {
        String protocol = password == null ? "PLAINTEXT" : "SASL_PLAINTEXT";
        Map<String, Object> settings = new HashMap<>(SETTINGS);
        // Relative to the working directory, because Kafka would split a full path at any comma in it.
        settings.put("log.dirs", "data");
        settings.put("listeners", "CLIENT://" + address + ",CONTROLLER://" + controller);
        settings.put("listener.security.protocol.map", "CLIENT:" + protocol + ",CONTROLLER:" + protocol);
        settings.put("controller.quorum.voters", "1@" + controller);
        if (password != null) {
            String accounts = "%s user_%s=\"%s\";".formatted(login(), USER, password);
            settings.put("sasl.enabled.mechanisms", "PLAIN");
            settings.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
            settings.put("sasl.mechanism.controller.protocol", "PLAIN");
            settings.put("listener.name.client.plain.sasl.jaas.config", accounts);
            settings.put("listener.name.controller.plain.sasl.jaas.config", accounts);
        }
        return settings;
    }

    private String login() {
        return "%s username=\"%s\" password=\"%s\"".formatted(LOGIN, USER, password);
    }

    /** A JVM takes the encoding of file names from the locale, so the broker needs the launcher's. */
    private static Map<String, String> locale() {
        Map<String, String> locale = new HashMap<>(System.getenv());
        locale.keySet().retainAll(List.of("LANG", "LC_ALL", "LC_CTYPE"));
        return locale;
    }

    private static void write(Path file, Map<String, ?> settings) {
        Properties properties = new Properties();
        settings.forEach((key, value) -> properties.setProperty(key, String.valueOf(value)));
        // Kafka reads these files as Latin-1, and storing to a byte stream escapes every other character.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            properties.store(bytes, "Written anew at every start.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        PrivateFiles.write(file, bytes.toString(StandardCharsets.US_ASCII));
    }
}
