package org.phasewalk.simulator.program;

import org.phasewalk.circuit.gate.Angle;

/** Numbers a circuit's distinct angles. */
@FunctionalInterface
public interface AngleSlots {
    /** Where {@link BoundAngles} has this angle. */
    int slot(Angle angle);
}
