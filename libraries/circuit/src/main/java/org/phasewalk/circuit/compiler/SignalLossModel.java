package org.phasewalk.circuit.compiler;

import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

/**
 * Prices a device's qubits and links as {@link RelaxationRates#loss losses} of signal. A link or a readout with no reported error
 * is priced as the worst that has one, so that a gap in the calibration never attracts a circuit.
 */
final class SignalLossModel {
    /** Makes the shorter circuit win on a device without noise. */
    private static final double MIN_GATE_LOSS = 1e-5;

    private static final double DEFAULT_RESET_SECONDS = 4e-6;

    /**
     * The prices of one qubit.
     *
     * @param reset infinite where the qubit cannot be reset
     */
    record Site(int qubit, RelaxationRates decay, double readout, double reset, double resetSeconds) {}

    /**
     * The price of one native two-qubit gate with its share of one-qubit gates, seen from one end.
     *
     * @param dephasingHere what is added if the qubit at this end is fragile
     */
    record Link(double base, double dephasingHere, double dephasingThere) {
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

    SignalLossModel(Calibration calibration) {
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

    /** The link between two qubits, priced by the worse of the directions that may be used. */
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
                seconds * (far.phase() - far.energy() / 2));
    }

    private double pulse(int qubit) {
        return noise.gate(Gate.SX, List.of(qubit))
                .map(figures -> RelaxationRates.loss(RelaxationRates.survival(figures.error(), 1)))
                .orElse(0.0);
    }
}
