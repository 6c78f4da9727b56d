/** The engines that keep amplitudes: one exact, and one that samples histories. */
@NullMarked
package org.phasewalk.simulator.statevector;

import org.jspecify.annotations.NullMarked;
