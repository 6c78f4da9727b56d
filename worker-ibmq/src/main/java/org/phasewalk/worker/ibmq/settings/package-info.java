/** The worker's settings. Those of the IBM account are in the package {@code provider}. */
@NullMarked
package org.phasewalk.worker.ibmq.settings;

import org.jspecify.annotations.NullMarked;
