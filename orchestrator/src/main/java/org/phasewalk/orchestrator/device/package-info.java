/** Devices, their calibration history, and the backends they offer. */
@NullMarked
package org.phasewalk.orchestrator.device;

import org.jspecify.annotations.NullMarked;
