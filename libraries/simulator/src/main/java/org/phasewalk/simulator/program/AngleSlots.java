package org.phasewalk.simulator.program;

import org.phasewalk.circuit.gate.Angle;

/** Numbers a circuit's distinct angles. */
@FunctionalInterface
public interface AngleSlots {
    /** The index of this angle in {@link BoundAngles}. */
    int slot(Angle angle);
}
