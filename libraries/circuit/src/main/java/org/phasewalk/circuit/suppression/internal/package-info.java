/** Passes over a compiled circuit that suppress its coherent errors and keep what it computes. */
@NullMarked
package org.phasewalk.circuit.suppression.internal;

import org.jspecify.annotations.NullMarked;
