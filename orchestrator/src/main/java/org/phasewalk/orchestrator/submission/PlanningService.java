package org.phasewalk.orchestrator.submission;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.orchestrator.backend.WorkerPool;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.config.OrchestratorConfig;
import org.phasewalk.orchestrator.device.DeviceService;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.memory.HeapEstimates;
import org.phasewalk.orchestrator.memory.WorkLimiter;
import org.phasewalk.simulator.Capacity;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.Planner;
import org.phasewalk.stochastic.planning.Target;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** Plans a request for its backend as that stands now, and refuses what no worker could run. Stores nothing. */
@Singleton
public class PlanningService {
    private final DeviceService devices;
    private final CompiledCircuitRepository compilations;
    private final int shotsPerExecution;
    private final WorkLimiter limiter;

    PlanningService(
            DeviceService devices,
            CompiledCircuitRepository compilations,
            OrchestratorConfig config,
            WorkLimiter limiter) {
        if (config.shotsPerExecution() < 1) {
            throw new IllegalArgumentException("phasewalk.shots-per-execution must be at least 1");
        }
        this.devices = devices;
        this.compilations = compilations;
        this.shotsPerExecution = config.shotsPerExecution();
        this.limiter = limiter;
    }

    /** Parses a user's YAML or JSON, and replaces its backend if another is given. */
    public static ObjectNode document(byte[] body, @Nullable String backend) {
        ObjectNode document = Documents.parse(body);
        return backend == null ? document : document.put("backend", backend);
    }

    /** Works on a user's document once the heap has room for its plan. */
    <T> T whenThereIsRoom(byte[] body, @Nullable String backend, Function<ObjectNode, T> work) {
        return limiter.call(
                () -> HeapEstimates.isLarge(RequestReader.read(document(body, backend))),
                () -> work.apply(document(body, backend)));
    }

    public Plan plan(Request request) {
        Optional<Calibration> calibration = QuarkusTransaction.requiringNew()
                .call(() -> Optional.ofNullable(devices.calibrationFor(request.backend())));
        Plan plan = Planner.plan(request, new Target(calibration.orElse(null), shotsPerExecution));
        compilations.toQasm(plan.parametrised());
        if (!WorkerPool.of(request.backend().kind()).isHardware()) {
            DeviceNoise noise = calibration.map(Calibration::noise).orElse(DeviceNoise.NONE);
            plan.parametrised()
                    .forEach(circuit ->
                            requireCapacity(circuit, noise, plan.summary().mostShotsPerCircuit()));
        }
        return plan;
    }

    void requireCapacity(ParametrisedCircuit circuit, DeviceNoise noise, long shots) {
        Capacity.problem(circuit, noise, shots).ifPresent(problem -> {
            throw ApiException.badInput("process", problem);
        });
    }
}
