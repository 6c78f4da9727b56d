/** When each gate of a compiled circuit runs, and what its qubits suffer while they wait. */
@NullMarked
package org.phasewalk.circuit.schedule.internal;

import org.jspecify.annotations.NullMarked;
