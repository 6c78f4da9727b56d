package org.phasewalk.circuit.compiler;

import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.circuit.schedule.internal.StaticCouplings;

/**
 * Estimates the {@link RelaxationRates#loss loss} of signal that each of a device's qubits and links causes. A link or
 * a readout with no reported error gets the worst error that is reported, so that the compiler never prefers a qubit
 * because its figures are missing.
 */
final class SignalLossModel {
    /** The least loss of any gate, so that the shorter circuit wins even on a device without noise. */
    private static final double MIN_GATE_LOSS = 1e-5;

    private static final double DEFAULT_RESET_SECONDS = 4e-6;

    /**
     * The losses of reading and of resetting one qubit.
     *
     * @param reset infinite where the qubit cannot be reset
     */
    record Site(int qubit, RelaxationRates decay, double readout, double reset, double resetSeconds) {}

    /**
     * The loss of one native two-qubit gate and its share of one-qubit gates, as seen from one end of the link.
     *
     * @param dephasingHere the further loss if the qubit at this end is phase-sensitive
     * @param seconds how long other qubits wait for the gate
     * @param zz the static ZZ between the two qubits, in radians a second
     */
    record Link(double base, double dephasingHere, double dephasingThere, double seconds, double zz) {
        Link reversed() {
            return new Link(base, dephasingThere, dephasingHere, seconds, zz);
        }

        double loss(boolean sensitiveHere, boolean sensitiveThere) {
            return base + (sensitiveHere ? dephasingHere : 0) + (sensitiveThere ? dephasingThere : 0);
        }

        double loss() {
            return loss(true, true);
        }
    }

    private final Calibration calibration;
    private final DeviceNoise noise;
    private final double worstLinkError;
    private final double worstReadoutError;

    private final StaticCouplings couplings;
    private final boolean timed;

    /** @param timed false to leave out ZZ and the waiting for gates */
    SignalLossModel(Calibration calibration, boolean timed) {
        this.timed = timed;
        couplings = new StaticCouplings(calibration.noise());
        this.calibration = calibration;
        noise = calibration.noise();
        worstLinkError = noise.gates().stream()
                .filter(gate -> gate.qubits().size() == 2 && !gate.isDead())
                .mapToDouble(GateFigures::error)
                .max()
                .orElse(0);
        worstReadoutError = noise.qubits().stream()
                .filter(figures -> calibration.isReadable(figures.qubit()))
                .mapToDouble(QubitFigures::readoutError)
                .max()
                .orElse(0);
    }

    Site site(int qubit) {
        double readoutError = noise.qubit(qubit)
                .map(QubitFigures::readoutError)
                .filter(error -> error > 0)
                .orElse(worstReadoutError);
        Optional<GateFigures> reset = noise.gate(Gate.RESET, List.of(qubit));
        boolean canReset = calibration.device().canReset() && !calibration.isDead(Gate.RESET, List.of(qubit));
        // A reset measures the qubit and flips it back, so it fails about as often as a readout.
        double resetError = Math.max(readoutError, reset.map(GateFigures::error).orElse(0.0));
        return new Site(
                qubit,
                RelaxationRates.of(noise, qubit),
                RelaxationRates.loss(1 - 2 * readoutError) + pulse(qubit),
                canReset ? MIN_GATE_LOSS + RelaxationRates.loss(1 - resetError) : Double.POSITIVE_INFINITY,
                reset.map(GateFigures::length).orElse(DEFAULT_RESET_SECONDS));
    }

    /** The link between two qubits, with the loss of the worse of the directions that may be used. */
    Link link(int here, int there, List<List<Integer>> directions) {
        Gate gate = calibration.device().twoQubitGate();
        double depolarising = 0;
        double seconds = 0;
        for (List<Integer> pair : directions) {
            GateFigures figures = noise.gate(gate, pair).orElseGet(() -> new GateFigures(gate, pair, 0, 0));
            double error = figures.error() > 0 ? figures.error() : worstLinkError;
            depolarising = Math.max(depolarising, error - RelaxationRates.infidelity(noise, figures));
            seconds = Math.max(seconds, figures.length());
        }
        RelaxationRates near = RelaxationRates.of(noise, here);
        RelaxationRates far = RelaxationRates.of(noise, there);
        return new Link(
                MIN_GATE_LOSS
                        + RelaxationRates.loss(RelaxationRates.survival(depolarising, 2))
                        + seconds * (near.energy() + far.energy()) / 2
                        + (pulse(here) + pulse(there)) / 2,
                seconds * (near.phase() - near.energy() / 2),
                seconds * (far.phase() - far.energy() / 2),
                timed ? seconds : 0,
                timed ? couplings.radiansPerSecond(here, there) : 0);
    }

    private double pulse(int qubit) {
        return noise.gate(Gate.SX, List.of(qubit))
                .map(figures -> RelaxationRates.loss(RelaxationRates.survival(figures.error(), 1)))
                .orElse(0.0);
    }
}
