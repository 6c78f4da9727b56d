package org.phasewalk.simulator.statevector;

import java.util.function.BiConsumer;
import org.phasewalk.simulator.program.BoundAngles;

/** One thing that happens to a {@link Trajectory}: a gate, or noise with several branches, of which 0 is no error. */
sealed interface TrajectoryEvent {
    record Gate(BiConsumer<Trajectory, BoundAngles> action) implements TrajectoryEvent {}

    sealed interface Noise extends TrajectoryEvent {
        /** The chance of any error. All errors are equally likely. */
        double chance(Trajectory trajectory);

        int branches();

        void take(int branch, Trajectory trajectory);
    }

    /**
     * A Pauli error. Two branches stand for I and Z, four for I, Z, X and Y, and sixteen for their products on both
     * qubits.
     */
    record Pauli(double likelihood, int branches, int firstBit, int secondBit) implements Noise {
        private static final double[][] MATRICES = {
            {1, 0, 0, 0, 0, 0, -1, 0}, {0, 0, 1, 0, 1, 0, 0, 0}, {0, 0, 0, -1, 0, 1, 0, 0}
        };

        @Override
        public double chance(Trajectory trajectory) {
            return likelihood;
        }

        @Override
        public void take(int branch, Trajectory trajectory) {
            if (branch % 4 > 0) {
                trajectory.apply(MATRICES[branch % 4 - 1], firstBit);
            }
            if (branch / 4 > 0) {
                trajectory.apply(MATRICES[branch / 4 - 1], secondBit);
            }
        }
    }

    /** Amplitude damping: a 1 stays with the chance {@code kept}, and otherwise falls to 0. */
    record AmplitudeDamping(double kept, int bit) implements Noise {
        private static final double[] JUMP = {0, 0, 1, 0, 0, 0, 0, 0};

        @Override
        public double chance(Trajectory trajectory) {
            return (1 - kept) * trajectory.population(bit);
        }

        @Override
        public int branches() {
            return 2;
        }

        @Override
        public void take(int branch, Trajectory trajectory) {
            trajectory.apply(branch == 0 ? new double[] {1, 0, 0, 0, 0, 0, Math.sqrt(kept), 0} : JUMP, bit);
        }
    }
}
