package org.phasewalk.worker.ibmq.provider;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Snapshot;

/** The instance's devices. Each method fails with a {@link ProviderException}. */
@Singleton
public class IbmDeviceClient {
    /** A device runs no jobs in these statuses. Any other, such as another user's session, only slows the queue. */
    private static final Set<String> OUTAGES =
            Set.of("maintenance", "internal", "paused", "offline", "inactive", "retired");

    private final IbmConnection connection;

    IbmDeviceClient(IbmConnection connection) {
        this.connection = connection;
    }

    /** Every device of the instance, by name. */
    public Map<String, IbmDeviceStatus> all() {
        Map<String, IbmDeviceStatus> devices = new LinkedHashMap<>();
        for (JsonNode device : connection.call(QuantumApi::backends).json().path("devices")) {
            devices.put(
                    device.path("name").asText(device.asText()),
                    new IbmDeviceStatus(
                            outage(device.path("status").path("name")),
                            device.path("queue_length").asInt()));
        }
        devices.remove("");
        return devices;
    }

    private static @Nullable String outage(JsonNode status) {
        String word = status.asText("").toLowerCase(Locale.ROOT);
        return OUTAGES.contains(word) ? word : null;
    }

    public IbmDeviceStatus status(String device) {
        JsonNode status = part(device, "status", null);
        String outage = outage(status.path("status"));
        return new IbmDeviceStatus(
                outage == null && !status.path("state").asBoolean(true) ? "offline" : outage,
                status.path("length_queue").asInt());
    }

    /** The calibration in force just before a time, or now if that is null. The configuration is always today's. */
    public Snapshot snapshot(String device, @Nullable Instant before) {
        JsonNode properties = part(device, "properties", before == null ? null : before.toString());
        return new Snapshot(named(part(device, "configuration", null), device), named(properties, device));
    }

    /** As in IBM's own client, the name that was asked for replaces the one in the document, which can differ. */
    private static JsonNode named(JsonNode document, String device) {
        return ((ObjectNode) document).put("backend_name", device);
    }

    private JsonNode part(String device, String part, @Nullable String updatedBefore) {
        return connection
                .call((api, bearer) -> api.backend(bearer, device, part, updatedBefore))
                .json();
    }
}
