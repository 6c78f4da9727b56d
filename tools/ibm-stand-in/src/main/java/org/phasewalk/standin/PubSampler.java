package org.phasewalk.standin;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.shots.ShotSplit;
import org.phasewalk.simulator.Capacity;
import org.phasewalk.simulator.ExecutionStreams;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.simulator.RealisticNoise;
import org.phasewalk.simulator.Simulator;

/** Draws the shots of one job's PUBs under the realistic noise model, or as random bits on a mock device. */
final class PubSampler {
    private final Options options;
    private final RealisticNoise noise;
    private final boolean mock;
    private final long jobSeed;
    private final IdentityHashMap<LoadedCircuit, List<PreparedCircuit>> prepared = new IdentityHashMap<>();
    private int executions;

    /** @param job how many jobs have run before this one */
    PubSampler(Options options, Calibration calibration, boolean mock, long job) {
        this.options = options;
        this.mock = mock;
        long deviceSeed = options.seed ^ calibration.device().name().hashCode();
        noise = new RealisticNoise(calibration.noise(), deviceSeed, options.identicalRepeats ? 0 : job);
        jobSeed = new SplittableRandom(deviceSeed).nextLong() + job;
    }

    PubOutcome sample(LoadedCircuit loaded, StandInJobRequest.Pub pub, int shots) {
        int width = loaded.circuit().measured().size();
        PubOutcome outcome = new PubOutcome(pub.rows().size(), pub.sweep(), shots, width, new BitSet(), Instant.now());
        List<List<Double>> rows = pub.rows().stream().map(loaded::bind).toList();
        int first = executions;
        executions += rows.size();
        if (mock) {
            UniformRandomProvider random = ExecutionStreams.of(jobSeed, first, 0);
            IntStream.range(0, rows.size() * shots * width)
                    .filter(bit -> random.nextBoolean())
                    .forEach(outcome.bits()::set);
            return outcome;
        }
        List<PreparedCircuit> regions = prepared.computeIfAbsent(loaded, this::prepare);
        IntStream.range(0, regions.size())
                .parallel()
                .mapToObj(region -> sample(loaded, region, regions.get(region), rows, outcome, first))
                .forEachOrdered(outcome.bits()::or);
        return outcome;
    }

    /** The bits of one region, at their places among those of the whole PUB. */
    private BitSet sample(
            LoadedCircuit loaded,
            int region,
            PreparedCircuit ready,
            List<List<Double>> rows,
            PubOutcome whole,
            int firstExecution) {
        ParametrisedCircuit gates = loaded.regions().get(region);
        int[] places = gates.measured().stream()
                .mapToInt(loaded.circuit().measured()::indexOf)
                .toArray();
        BitSet bits = new BitSet();
        for (int row = 0; row < rows.size(); row++) {
            UniformRandomProvider random = options.identicalRepeats
                    ? ExecutionStreams.of(options.seed, content(gates.bind(rows.get(row))), 0)
                    : ExecutionStreams.of(jobSeed, firstExecution + row, region);
            List<String> shots = new ArrayList<>();
            ready.outcomes(rows.get(row))
                    .sample(whole.shots(), random)
                    .byOutcome()
                    .forEach((read, count) -> shots.addAll(Collections.nCopies(count.intValue(), read)));
            ListSampler.shuffle(random, shots);
            for (int shot = 0; shot < shots.size(); shot++) {
                for (int bit = 0; bit < places.length; bit++) {
                    bits.set(
                            (row * whole.shots() + shot) * whole.width() + places[bit],
                            shots.get(shot).charAt(places.length - 1 - bit) == '1');
                }
            }
        }
        return bits;
    }

    /** A hash of what a circuit does, which is the same whether its numbers came in its text or in a row. */
    private static int content(ParametrisedCircuit bound) {
        return bound.operations().stream()
                        .filter(operation ->
                                operation.gate() != Gate.RZ || operation.angle().constant() != 0)
                        .map(operation -> List.of(
                                operation.gate().label(),
                                operation.qubits(),
                                operation.angle().constant(),
                                operation.duration()))
                        .toList()
                        .hashCode()
                + bound.measured().hashCode();
    }

    private List<PreparedCircuit> prepare(LoadedCircuit loaded) {
        RealisticNoise crowded = noise.amongTiles(loaded.regions().size());
        return loaded.regions().stream().map(region -> prepare(region, crowded)).toList();
    }

    /** A circuit that is too wide for the realistic model may still fit the basic one. */
    private static PreparedCircuit prepare(ParametrisedCircuit circuit, RealisticNoise noise) {
        if (Capacity.realisticProblem(circuit, noise, ShotSplit.DEFAULT_LIMIT).isEmpty()) {
            return Simulator.prepareRealistic(circuit, noise);
        }
        Capacity.problem(circuit, noise.reported()).ifPresent(problem -> {
            throw StandInException.ofJob(1002, "The stand-in cannot simulate the job: " + problem);
        });
        return Simulator.prepare(circuit, noise.reported());
    }
}
