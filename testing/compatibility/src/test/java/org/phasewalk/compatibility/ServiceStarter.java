package org.phasewalk.compatibility;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.ServiceProcess;
import org.phasewalk.stack.host.Installation;

/** Starts the services of either archive on one PostgreSQL, one Kafka and one stand-in. */
final class ServiceStarter implements AutoCloseable {
    static final String ORCHESTRATOR = "orchestrator";
    static final String SIMULATOR_WORKER = "worker-sim";
    static final String IBM_WORKER = "worker-ibmq";
    static final List<String> SERVICES = List.of(ORCHESTRATOR, SIMULATOR_WORKER, IBM_WORKER);

    private final Cluster cluster;
    private final StandInProcess standIn;
    private final List<ServiceProcess> started = new CopyOnWriteArrayList<>();

    ServiceStarter(Cluster cluster, StandInProcess standIn) {
        this.cluster = cluster;
        this.standIn = standIn;
    }

    ServiceProcess start(UnpackedArchive archive, String service, Map<String, String> settings) {
        return start(archive, service, settings, cluster.logs().resolve(archive + "-" + service + ".log"));
    }

    ServiceProcess start(UnpackedArchive archive, String service, Map<String, String> settings, Path log) {
        Map<String, String> environment = new HashMap<>(standIn.account());
        environment.put("KAFKA_BOOTSTRAP_SERVERS", cluster.kafka().bootstrapServers());
        environment.put("QUARKUS_DATASOURCE_JDBC_URL", cluster.postgres().jdbcUrl());
        environment.put("QUARKUS_DATASOURCE_USERNAME", cluster.postgres().user());
        environment.put("QUARKUS_DATASOURCE_PASSWORD", cluster.postgres().password());
        environment.putAll(settings);
        List<String> options = new ArrayList<>(Cluster.QUICK_START);
        options.addAll(List.of(StandInProcess.WITHOUT_DNS.split(" ")));
        ServiceProcess running =
                ServiceProcess.start(new Installation(archive.root()), service, options, environment, log);
        started.add(running);
        return running;
    }

    @Override
    public void close() {
        started.forEach(Cluster::kill);
    }
}
