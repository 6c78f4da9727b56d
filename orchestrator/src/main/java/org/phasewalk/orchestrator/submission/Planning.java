package org.phasewalk.orchestrator.submission;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.orchestrator.circuit.Compilations;
import org.phasewalk.orchestrator.device.Devices;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.orchestrator.memory.Sizes;
import org.phasewalk.orchestrator.memory.Turns;
import org.phasewalk.simulator.Capacity;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.Planner;
import org.phasewalk.stochastic.planning.Target;
import org.phasewalk.stochastic.request.Backend;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** Plans a request for its backend as that stands now, and refuses what no worker could run. Stores nothing. */
@Singleton
public class Planning {
    private final Devices devices;
    private final int shotsPerExecution;
    private final Turns turns;

    Planning(
            Devices devices,
            @ConfigProperty(name = "phasewalk.shots-per-execution") int shotsPerExecution,
            Turns turns) {
        if (shotsPerExecution < 1) {
            throw new IllegalArgumentException("phasewalk.shots-per-execution must be at least 1");
        }
        this.devices = devices;
        this.shotsPerExecution = shotsPerExecution;
        this.turns = turns;
    }

    /** A user's YAML or JSON, with its backend replaced if another is given. */
    public static ObjectNode document(byte[] body, @Nullable String backend) {
        ObjectNode document = Documents.parse(body);
        return backend == null ? document : document.put("backend", backend);
    }

    /** Works on a user's document once the heap has room for its plan. */
    <T> T inTurn(byte[] body, @Nullable String backend, Function<ObjectNode, T> work) {
        return turns.take(
                () -> Sizes.isLarge(RequestReader.read(document(body, backend))),
                () -> work.apply(document(body, backend)));
    }

    public Plan plan(Request request) {
        Optional<Calibration> calibration = QuarkusTransaction.requiringNew()
                .call(() -> Optional.ofNullable(devices.calibrationFor(request.backend())));
        Plan plan = Planner.plan(request, new Target(calibration.orElse(null), shotsPerExecution));
        Compilations.toQasm(plan.parametrised());
        if (request.backend().kind() != Backend.Kind.IBM) {
            DeviceNoise noise = calibration.map(Calibration::noise).orElse(DeviceNoise.NONE);
            plan.parametrised()
                    .forEach(circuit ->
                            requireCapacity(circuit, noise, plan.summary().mostShotsPerCircuit()));
        }
        return plan;
    }

    void requireCapacity(ParametrisedCircuit circuit, DeviceNoise noise, long shots) {
        Capacity.problem(circuit, noise, shots).ifPresent(problem -> {
            throw Refusal.badInput("process", problem);
        });
    }
}
