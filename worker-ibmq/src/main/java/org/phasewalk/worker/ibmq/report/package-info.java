/** Tells Kafka, and Prometheus, what the ledger holds. */
@NullMarked
package org.phasewalk.worker.ibmq.report;

import org.jspecify.annotations.NullMarked;
