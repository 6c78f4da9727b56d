/** Moves campaigns on, a turn at a time: follows their provider jobs and sends the next. */
@NullMarked
package org.phasewalk.worker.ibmq.campaign;

import org.jspecify.annotations.NullMarked;
