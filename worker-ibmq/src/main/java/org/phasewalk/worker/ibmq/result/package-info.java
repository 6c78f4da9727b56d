/** Turns IBM's results, which list every shot, into counts. */
@NullMarked
package org.phasewalk.worker.ibmq.result;

import org.jspecify.annotations.NullMarked;
