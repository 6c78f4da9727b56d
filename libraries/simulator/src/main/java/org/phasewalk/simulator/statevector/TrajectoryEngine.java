package org.phasewalk.simulator.statevector;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.BoundAngles;
import org.phasewalk.simulator.program.EngineCost;
import org.phasewalk.simulator.sampling.BinomialSampler;
import org.phasewalk.simulator.sampling.MultinomialSampler;
import org.phasewalk.simulator.sampling.NoisyReadout;
import org.phasewalk.simulator.wiring.Instruction;
import org.phasewalk.simulator.wiring.Instruction.Depolarise;
import org.phasewalk.simulator.wiring.Instruction.Relax;
import org.phasewalk.simulator.wiring.WiredCircuit;

/**
 * The engine for circuits too wide for a density matrix. Every shot has its own random history of errors, so counts are
 * distributed exactly as independent shots are. Shots share a state vector until their histories diverge. The largest
 * group then keeps the state and the others copy it, so at most log₂(shots) copies exist at once.
 */
public final class TrajectoryEngine {
    /** The most shots that start on one state vector, and the number for which {@link #cost} is given. */
    public static final int BATCH = 8192;

    private static final int MAX_STATES = Integer.numberOfTrailingZeros(BATCH) + 1;
    private static final double SECONDS_PER_AMPLITUDE = 2.5e-9;

    private final int qubits;
    private final List<TrajectoryEvent> events;
    private final List<Angle> angles;
    private final int[] measured;
    private final NoisyReadout readout;
    private final Kernels kernels;

    public TrajectoryEngine(WiredCircuit circuit, NoisyReadout readout, Kernels kernels) {
        TrajectoryEventSequence translated = new TrajectoryEventSequence(circuit, kernels);
        qubits = circuit.width();
        events = translated.inOrder();
        angles = translated.angles();
        measured = translated.measuredBits();
        this.readout = readout;
        this.kernels = kernels;
    }

    public static EngineCost cost(WiredCircuit circuit) {
        double errors = circuit.wires() - circuit.width();
        double passes = circuit.wires();
        for (Instruction instruction : circuit.instructions()) {
            if (instruction instanceof Depolarise noise) {
                errors += noise.lambda();
            } else if (instruction instanceof Relax relax) {
                errors += 1 - relax.coherence();
            } else if (instruction.wires().length > 1) {
                passes++;
            }
        }
        // A shot needs its own state from its first error on. This is the mean share of the circuit that remains then.
        double alone = errors < 1e-6 ? 0 : 1 + Math.expm1(-errors) / errors;
        return new EngineCost(
                circuit.width(),
                Math.scalb(2.0 * Double.BYTES * MAX_STATES, circuit.width()),
                Math.scalb((1 + BATCH * alone) * passes * SECONDS_PER_AMPLITUDE, circuit.width()));
    }

    public void sample(List<Double> values, int shots, UniformRandomProvider random, MultinomialSampler.Tally tally) {
        Run run = new Run(new BoundAngles(angles, values), random, tally);
        for (int left = shots; left > 0; left -= BATCH) {
            run.follow(new Trajectory(qubits, kernels), 0, Math.min(left, BATCH));
        }
    }

    private final class Run {
        private final BoundAngles bound;
        private final UniformRandomProvider random;
        private final MultinomialSampler.Tally tally;

        Run(BoundAngles bound, UniformRandomProvider random, MultinomialSampler.Tally tally) {
            this.bound = bound;
            this.random = random;
            this.tally = tally;
        }

        void follow(Trajectory trajectory, int from, int shots) {
            int together = shots;
            for (int position = from; position < events.size(); position++) {
                if (events.get(position) instanceof TrajectoryEvent.Noise noise) {
                    together = split(trajectory, noise, position, together);
                } else if (events.get(position) instanceof TrajectoryEvent.Gate gate) {
                    gate.action().accept(trajectory, bound);
                }
            }
            readout.read(MarginalProbabilities.of(trajectory.amplitudes(), measured))
                    .draw(together, random, tally);
        }

        /**
         * Splits the shots among the branches of a noise event, and runs all groups but the largest to the end on
         * copies of the state. Returns the size of the largest group, which stays on this trajectory.
         */
        private int split(Trajectory trajectory, TrajectoryEvent.Noise noise, int position, int shots) {
            int withError = BinomialSampler.draw(shots, noise.chance(trajectory), random);
            if (withError == 0) {
                noise.take(0, trajectory);
                return shots;
            }
            int[] groups = new int[noise.branches()];
            groups[0] = shots - withError;
            int largest = 0;
            for (int branch = 1; branch < groups.length; branch++) {
                groups[branch] = BinomialSampler.draw(withError, 1.0 / (groups.length - branch), random);
                withError -= groups[branch];
                largest = groups[branch] > groups[largest] ? branch : largest;
            }
            for (int branch = 0; branch < groups.length; branch++) {
                if (branch != largest && groups[branch] > 0) {
                    Trajectory branched = trajectory.copy();
                    noise.take(branch, branched);
                    follow(branched, position + 1, groups[branch]);
                }
            }
            noise.take(largest, trajectory);
            return groups[largest];
        }
    }
}
