/** Devices and their calibrations, read from IBM's configuration and properties documents. */
@NullMarked
package org.phasewalk.circuit.device;

import org.jspecify.annotations.NullMarked;
