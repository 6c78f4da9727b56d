/** Counts, and the splitting of a circuit's shots into executions. */
@NullMarked
package org.phasewalk.circuit.shots;

import org.jspecify.annotations.NullMarked;
