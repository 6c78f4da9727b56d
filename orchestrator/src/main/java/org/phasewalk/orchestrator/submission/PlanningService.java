package org.phasewalk.orchestrator.submission;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.orchestrator.backend.WorkerPool;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.config.OrchestratorConfig;
import org.phasewalk.orchestrator.device.DeviceService;
import org.phasewalk.orchestrator.device.SimulatedDevice;
import org.phasewalk.orchestrator.memory.HeapEstimates;
import org.phasewalk.orchestrator.memory.WorkLimiter;
import org.phasewalk.stochastic.estimation.BiasForecast;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.Planner;
import org.phasewalk.stochastic.planning.Target;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.NoiseModel;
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
        Target target = new Target(calibration.orElse(null), shotsPerExecution);
        DeviceNoise figures = calibration.map(Calibration::noise).orElse(DeviceNoise.NONE);
        Plan plan = Planner.plan(request, target, candidate -> requireRunnable(candidate, request, figures));
        NoiseModel expected = request.meetsRealisticNoise() ? NoiseModel.REALISTIC : NoiseModel.BASIC;
        return BiasForecast.add(request, target, plan, new SimulatedDevice(expected, figures));
    }

    private void requireRunnable(Plan plan, Request request, DeviceNoise figures) {
        compilations.toQasm(plan.parametrised());
        if (!WorkerPool.of(request.backend().kind()).isHardware()) {
            SimulatedDevice device = new SimulatedDevice(request.noise(), figures);
            plan.parametrised()
                    .forEach(circuit ->
                            device.requireCapacity(circuit, plan.summary().mostShotsPerCircuit()));
        }
    }
}
