/** Takes jobs and controls from Kafka into the ledger. */
@NullMarked
package org.phasewalk.worker.ibmq.intake;

import org.jspecify.annotations.NullMarked;
