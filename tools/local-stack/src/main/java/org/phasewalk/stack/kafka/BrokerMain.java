package org.phasewalk.stack.kafka;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.utils.Time;

/**
 * The main class of the broker's JVM. Formatting, serving and creating topics share one JVM, since each new one costs
 * seconds.
 */
final class BrokerMain {
    static final String READY = "The broker is ready, with all its topics.";

    private BrokerMain() {}

    /** Takes the broker's settings file, a client's settings file, and the topics. */
    public static void main(String[] arguments) {
        try {
            serve(arguments[0], arguments[1], List.of(arguments).subList(2, arguments.length));
        } catch (IOException | ExecutionException | InterruptedException | RuntimeException e) {
            System.getLogger("broker").log(System.Logger.Level.ERROR, "The broker cannot start.", e);
            // Threads of a half-started broker would keep the JVM alive.
            Runtime.getRuntime().halt(1);
        }
    }

    private static void serve(String brokerFile, String clientFile, List<String> topics)
            throws IOException, ExecutionException, InterruptedException {
        Properties settings = load(brokerFile);
        if (!Files.exists(Path.of(settings.getProperty("log.dirs"), "meta.properties"))) {
            String cluster = Uuid.randomUuid().toString();
            StorageTool.execute(new String[] {"format", "--cluster-id=" + cluster, "--config", brokerFile}, System.out);
        }
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        server.startup();
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        try (Admin admin = Admin.create(load(clientFile))) {
            create(admin, topics);
            // The first use of a group creates the offsets topic, which would otherwise delay the first consumer.
            admin.listConsumerGroupOffsets("phasewalk-start").all().get();
        }
        System.out.println(READY);
        server.awaitShutdown();
    }

    private static void create(Admin admin, List<String> names) throws ExecutionException, InterruptedException {
        List<NewTopic> topics = new ArrayList<>();
        names.forEach(name -> topics.add(new NewTopic(name, Optional.empty(), Optional.empty())));
        for (KafkaFuture<Void> creation : admin.createTopics(topics).values().values()) {
            try {
                creation.get();
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
    }

    private static Properties load(String file) throws IOException {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(Path.of(file))) {
            properties.load(reader);
        }
        return properties;
    }
}
