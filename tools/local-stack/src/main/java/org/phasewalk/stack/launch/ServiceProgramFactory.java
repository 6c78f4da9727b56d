package org.phasewalk.stack.launch;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.host.Ports;
import org.phasewalk.stack.host.PrivateFiles;
import org.phasewalk.stack.host.Tools;
import org.phasewalk.stack.kafka.KafkaNode;
import org.phasewalk.stack.postgres.PostgresCluster;
import org.phasewalk.stack.process.ProgramSpec;
import org.phasewalk.stack.process.Readiness;

/** Describes how to run each service's jar as a deployment does: with its settings and secrets in the environment. */
final class ServiceProgramFactory {
    private final DataDirectory data;
    private final Installation installation;
    private final Map<String, String> inherited;
    private final PostgresCluster postgres;
    private final KafkaNode kafka;

    ServiceProgramFactory(
            DataDirectory data,
            Installation installation,
            Map<String, String> inherited,
            PostgresCluster postgres,
            KafkaNode kafka) {
        this.data = data;
        this.installation = installation;
        this.inherited = inherited;
        this.postgres = postgres;
        this.kafka = kafka;
    }

    ProgramSpec of(StackService service, int port) {
        Path home = PrivateFiles.directory(data.home(service.label()));
        Path scratch = home.resolve("tmp");
        // Settings name paths relative to the working directory, since Quarkus would expand a $ in a full one. The
        // crash file's path is full, which also lets OrphanReaper recognise the process by its command line.
        List<String> command = new ArrayList<>(
                List.of(Tools.java(), "-Djava.io.tmpdir=tmp", "-XX:ErrorFile=" + home.resolve("crash.log")));
        command.addAll(JvmOptions.of(service, inherited));
        command.addAll(List.of("-jar", installation.serviceJar(service.label()).toString()));
        return new ProgramSpec(
                service.label(),
                home,
                command,
                environment(service, port, home),
                secrets(),
                new Readiness.Answers(address(service, port).resolve("/q/health/ready")),
                "TERM",
                () -> {
                    // A killed JVM leaves its unpacked libraries behind.
                    PrivateFiles.delete(scratch);
                    PrivateFiles.directory(scratch);
                });
    }

    /** Where this machine reaches the service. */
    URI address(StackService service, int port) {
        String host = service == StackService.ORCHESTRATOR ? inherited.getOrDefault("QUARKUS_HTTP_HOST", "") : "";
        if (List.of("", "0.0.0.0", "::").contains(host)) {
            host = Ports.LOOPBACK;
        }
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port);
    }

    private Map<String, String> environment(StackService service, int port, Path home) {
        Map<String, String> environment = new HashMap<>(inherited);
        environment.keySet().removeIf(variable -> !service.inherits(variable));
        environment.putIfAbsent("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        environment.put(SimulatorMemory.VARIABLE, SimulatorMemory.of(inherited).setting());
        kafka.clientProperties()
                .forEach((key, value) ->
                        environment.put("KAFKA_" + key.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        if (service.usesDatabase()) {
            environment.put("QUARKUS_DATASOURCE_JDBC_URL", postgres.jdbcUrl());
            environment.put("QUARKUS_DATASOURCE_USERNAME", postgres.user());
            environment.put("QUARKUS_DATASOURCE_PASSWORD", postgres.password());
        }
        if (service == StackService.WORKER_SIM) {
            environment.put("PHASEWALK_WORKER_STATE", "state");
            PrivateFiles.directory(home.resolve("state"));
        }
        return environment;
    }

    private List<String> secrets() {
        List<String> secrets = new ArrayList<>(kafka.secrets());
        secrets.add(postgres.password());
        secrets.add(inherited.getOrDefault("IBM_QUANTUM_API_KEY", "").strip());
        for (String token : inherited.getOrDefault("PHASEWALK_TOKENS", "").split("[,\\s]+", -1)) {
            secrets.add(token.substring(token.lastIndexOf(':') + 1));
        }
        // Masking a very short text would garble the log and hide nothing.
        secrets.removeIf(secret -> secret.length() < 8);
        return secrets;
    }
}
