package org.phasewalk.circuit.compiler;

import java.util.List;
import java.util.Map;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.circuit.schedule.internal.GateSchedule;
import org.phasewalk.circuit.schedule.internal.PhaseErrors;
import org.phasewalk.circuit.schedule.internal.QubitTimeline;

/**
 * Estimates, as {@link ExpectedSignal} does, how much of a measured mean survives, but with the circuit's schedule taken into
 * account: the relaxation of qubits that wait, static ZZ, detuning and the errors of resets.
 */
public final class ScheduledSignal {
    private ScheduledSignal() {}

    /** The share of runs, from 0 to 1, that no error touches. */
    public static double of(ParametrisedCircuit compiled, Calibration calibration) {
        DeviceNoise noise = calibration.noise();
        GateSchedule schedule = new GateSchedule(compiled, noise);
        PhaseErrors errors = new PhaseErrors(schedule);
        // A Pauli error spoils two of the three axes.
        double loss = 4.0 / 3 * errors.total();
        for (Map.Entry<Integer, QubitTimeline> timeline : errors.timelines().entrySet()) {
            int qubit = timeline.getKey();
            RelaxationRates decay = RelaxationRates.of(noise, qubit);
            for (QubitTimeline.Span span : timeline.getValue().spans()) {
                if (span.activity() == QubitTimeline.Activity.RESETTING) {
                    // A reset measures the qubit and flips it back, so it fails about as often as a readout.
                    loss += RelaxationRates.loss(1
                            - noise.qubit(qubit).map(QubitFigures::readoutError).orElse(0.0));
                } else if (span.isLive()) {
                    loss += idleSeconds(schedule, span) * (decay.energy() + 2 * decay.phase()) / 3;
                }
            }
        }
        return flushed(ExpectedSignal.of(compiled, calibration) * StrictMath.exp(-loss));
    }

    /** The factor by which noise shrinks the measured mean when every parameter is zero. */
    public static double gain(ParametrisedCircuit compiled, Calibration calibration) {
        GateSchedule schedule = new GateSchedule(compiled, calibration.noise());
        PhaseErrors errors = new PhaseErrors(schedule);
        PropagatedObservable observable = new PropagatedObservable(compiled.measured());
        double loss = 0;
        for (int position = compiled.operations().size() - 1; position >= 0; position--) {
            Operation operation = compiled.operations().get(position);
            for (int qubit : operation.qubits()) {
                // Where the observable is no longer tracked exactly, the qubit counts as an average one.
                BlochAxis axis = observable.isExactOn(List.of(qubit)) ? observable.axis(qubit) : BlochAxis.DIAGONAL;
                loss += axis.isNone() ? 0 : lossFrom(position, qubit, axis, schedule, errors);
            }
            observable.moveBefore(operation);
        }
        return flushed(ExpectedSignal.gain(compiled, calibration) * StrictMath.exp(-loss));
    }

    /** The loss of an observable on one qubit, during an operation and the wait that follows it. */
    private static double lossFrom(int position, int qubit, BlochAxis axis, GateSchedule schedule, PhaseErrors errors) {
        QubitTimeline timeline = errors.timelines().get(qubit);
        if (timeline == null) {
            return 0;
        }
        double loss = 0;
        for (QubitTimeline.Span span : timeline.spans(schedule.start(position), schedule.end(position) + 1)) {
            if (span.position() == position && span.isLive()) {
                double chance =
                        errors.within(qubit, span, span.start(), span.end()).total();
                loss += 2 * chance * (1 - axis.z() * axis.z())
                        + RelaxationRates.loss(RelaxationRates.of(schedule.noise(), qubit)
                                .survival(axis, idleSeconds(schedule, span)));
            }
        }
        return loss;
    }

    private static double idleSeconds(GateSchedule schedule, QubitTimeline.Span span) {
        return span.isIdle() ? schedule.seconds((double) (span.end() - span.start())) : 0;
    }

    private static double flushed(double signal) {
        return signal < ExpectedSignal.ERASED ? 0 : signal;
    }
}
