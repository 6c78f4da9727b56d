package org.phasewalk.orchestrator.submission;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.orchestrator.backend.WorkerPool;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.config.OrchestratorConfig;
import org.phasewalk.orchestrator.device.DeviceService;
import org.phasewalk.orchestrator.device.ProviderStatusRepository;
import org.phasewalk.orchestrator.device.SimulatedDevice;
import org.phasewalk.orchestrator.memory.HeapEstimates;
import org.phasewalk.orchestrator.memory.WorkLimiter;
import org.phasewalk.stochastic.estimation.BiasForecast;
import org.phasewalk.stochastic.planning.DeviceLayout;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.Planner;
import org.phasewalk.stochastic.planning.Target;
import org.phasewalk.stochastic.request.Backend;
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
    private final ProviderStatusRepository statuses;

    PlanningService(
            DeviceService devices,
            CompiledCircuitRepository compilations,
            OrchestratorConfig config,
            WorkLimiter limiter,
            ProviderStatusRepository statuses) {
        if (config.shotsPerExecution() < 1) {
            throw new IllegalArgumentException("phasewalk.shots-per-execution must be at least 1");
        }
        this.devices = devices;
        this.compilations = compilations;
        this.shotsPerExecution = config.shotsPerExecution();
        this.limiter = limiter;
        this.statuses = statuses;
    }

    /** Parses a user's YAML or JSON, and replaces its backend if another is given. */
    public static ObjectNode document(byte[] body, @Nullable String backend) {
        ObjectNode document = Documents.parse(body);
        return backend == null ? document : RequestReader.replaceBackend(document, backend);
    }

    /** Works on a user's document once the heap has room for its plan. */
    <T> T whenThereIsRoom(byte[] body, @Nullable String backend, Function<ObjectNode, T> work) {
        return limiter.call(
                () -> HeapEstimates.isLarge(RequestReader.read(document(body, backend))),
                () -> work.apply(document(body, backend)));
    }

    public Plan plan(Request request) {
        List<Backend> backends = request.placement().backends();
        AccountAdvice account = request.backend().kind().isHardware()
                ? QuarkusTransaction.requiringNew()
                        .call(() -> new AccountAdvice(
                                statuses.latest().orElse(null),
                                statuses.current().isPresent()))
                : new AccountAdvice(null, false);
        List<Target> targets = QuarkusTransaction.requiringNew()
                .call(() -> IntStream.range(0, backends.size())
                        .mapToObj(index -> new Target(
                                devices.calibrationFor(
                                        backends.get(index),
                                        backends.size() == 1 ? "backend" : "backends[" + index + "]"),
                                shotsPerExecution,
                                true,
                                account.price(backends.get(index))))
                        .toList());
        Plan plan = Planner.planOnDevices(request, targets, candidate -> requireRunnable(candidate, request));
        return account.addTo(withForecast(request, targets, plan), backends);
    }

    /** With several devices, the forecast is for the one that the shots are sized for. */
    private static Plan withForecast(Request request, List<Target> targets, Plan plan) {
        NoiseModel expected = request.meetsRealisticNoise() ? NoiseModel.REALISTIC : NoiseModel.BASIC;
        for (Target target : targets) {
            Calibration calibration = target.calibration();
            if (calibration != null && calibration.id().equals(plan.summary().calibration())) {
                return BiasForecast.add(
                        request,
                        target,
                        plan,
                        new SimulatedDevice(
                                expected, calibration.noise(), plan.summary().tiles()));
            }
        }
        return plan;
    }

    /** A job carries the circuits of every device. */
    private void requireRunnable(Plan plan, Request request) {
        long shots = plan.summary().mostShotsPerCircuit();
        if (plan.layouts().isEmpty()) {
            compilations.toQasm(plan.parametrised());
            SimulatedDevice ideal = new SimulatedDevice(request.noise(), DeviceNoise.NONE, 1);
            plan.parametrised().forEach(circuit -> ideal.requireCapacity(circuit, shots));
            return;
        }
        compilations.toQasm(plan.layouts().stream()
                .flatMap(layout -> layout.joined().stream())
                .toList());
        if (!WorkerPool.of(request.backend().kind()).isHardware()) {
            DeviceLayout layout = plan.layouts().get(0);
            SimulatedDevice device = new SimulatedDevice(
                    request.noise(),
                    layout.calibration().noise(),
                    layout.tiles().size());
            layout.tiles().forEach(tile -> tile.forEach(circuit -> device.requireCapacity(circuit, shots)));
        }
    }
}
