/** The worker's record in Postgres of what is wanted, what was sent and what was measured. */
@NullMarked
package org.phasewalk.worker.ibmq.ledger;

import org.jspecify.annotations.NullMarked;
