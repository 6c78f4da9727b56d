/** Tells an outage of PostgreSQL or Kafka from a fault of the work, and waits outages out. */
@NullMarked
package org.phasewalk.service.outage;

import org.jspecify.annotations.NullMarked;
