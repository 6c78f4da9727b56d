/** The worker's own threads, which run for as long as it does or for one campaign's turn. */
@NullMarked
package org.phasewalk.worker.ibmq.background;

import org.jspecify.annotations.NullMarked;
