/** Circuits that run side by side on one chip. */
@NullMarked
package org.phasewalk.circuit.gate.internal;

import org.jspecify.annotations.NullMarked;
