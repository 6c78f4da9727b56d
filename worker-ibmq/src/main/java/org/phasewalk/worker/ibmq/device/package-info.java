/** The calibrations of IBM's devices: now, at the time of a run, and as they change. */
@NullMarked
package org.phasewalk.worker.ibmq.device;

import org.jspecify.annotations.NullMarked;
