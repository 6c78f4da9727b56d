package org.phasewalk.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.phasewalk.rig.Api;

/** The released {@code phasewalk stand-in}, on loopback. Like IBM, it stays the same while Phasewalk is upgraded. */
final class StandInProcess implements AutoCloseable {
    static final String DEVICE = "standin_bowtie";

    /** JVM options that turn DNS off, so that a worker that ignored {@code IBM_QUANTUM_URL} could not reach IBM. */
    static final String WITHOUT_DNS = "-Djdk.net.hosts.file=/etc/hosts -Dvertx.disableDnsResolver=true";

    private final CommandProcess process = UnpackedArchive.RELEASE.start(
            Map.of(), "stand-in", "--port=0", "--queue-seconds=0", "--recalibrate-seconds=0");
    private final Map<String, String> account = new HashMap<>();
    private final Api api;

    StandInProcess() {
        String exports = process.awaitOutput("(?s)(export IBM_QUANTUM_.*)export PHASEWALK_");
        Pattern.compile("(IBM_QUANTUM_\\w+)='(.*)'")
                .matcher(exports)
                .results()
                .forEach(setting -> account.put(setting.group(1), setting.group(2)));
        api = new Api(URI.create(account.get("IBM_QUANTUM_URL")));
    }

    /** The {@code IBM_QUANTUM_*} settings that point a worker at this stand-in. */
    Map<String, String> account() {
        return Map.copyOf(account);
    }

    /** While the queue is held, the device accepts provider jobs and runs none. */
    void holdQueue(boolean held) {
        api.post("/stand-in/devices/" + DEVICE + "/hold-queue?on=" + held).expect(204);
    }

    /** Every provider job that it has accepted. */
    JsonNode jobs() {
        return api.read("/stand-in/jobs").path("jobs");
    }

    @Override
    public void close() {
        process.close();
    }
}
