/** The service that takes jobs from Kafka, runs them on the simulator and reports their counts. */
@NullMarked
package org.phasewalk.worker.sim;

import org.jspecify.annotations.NullMarked;
