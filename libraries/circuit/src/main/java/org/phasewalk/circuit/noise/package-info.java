/** The error figures that a calibration reports, free of any provider's format. */
@NullMarked
package org.phasewalk.circuit.noise;

import org.jspecify.annotations.NullMarked;
