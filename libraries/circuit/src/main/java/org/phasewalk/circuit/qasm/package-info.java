/** Circuits as OpenQASM 3 text. */
@NullMarked
package org.phasewalk.circuit.qasm;

import org.jspecify.annotations.NullMarked;
