package org.phasewalk.rig;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.host.Ports;
import org.phasewalk.stack.host.Tools;
import org.phasewalk.stack.process.ProgramSpec;
import org.phasewalk.stack.process.Readiness;
import org.phasewalk.stack.process.Server;

/** One of the built service jars, in a JVM of its own with a 512 MB heap. It counts as started once it listens. */
public final class ServiceProcess extends Server {
    private final URI address;

    private ServiceProcess(ProgramSpec program, Path log, int port) {
        super(program, log);
        address = URI.create("http://" + Ports.LOOPBACK + ":" + port);
    }

    /** Starts a module's jar on a free port, with this environment and no other. */
    public static ServiceProcess start(String module, List<String> jvmOptions, Map<String, String> settings, Path log) {
        return start(Installation.current(), module, jvmOptions, settings, log);
    }

    /** The same with the jar of another installation, such as an earlier release. */
    public static ServiceProcess start(
            Installation installation, String module, List<String> jvmOptions, Map<String, String> settings, Path log) {
        int port = Ports.free();
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(port));
        List<String> command = new ArrayList<>(List.of(Tools.java(), "-Xmx512m", "-XX:+ExitOnOutOfMemoryError"));
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", installation.serviceJar(module).toString()));
        ProgramSpec program = new ProgramSpec(
                module,
                log.resolveSibling("."),
                command,
                environment,
                List.of(),
                new Readiness.Prints("Listening on"),
                "TERM",
                () -> {});
        return new ServiceProcess(program, log, port);
    }

    public Api api() {
        return new Api(address);
    }
}
