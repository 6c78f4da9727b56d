/** Decides which executions share a provider job, and what it may cost. */
@NullMarked
package org.phasewalk.worker.ibmq.packing;

import org.jspecify.annotations.NullMarked;
