/** Threads that repeat one task for as long as the worker runs. */
@NullMarked
package org.phasewalk.worker.ibmq.background;

import org.jspecify.annotations.NullMarked;
