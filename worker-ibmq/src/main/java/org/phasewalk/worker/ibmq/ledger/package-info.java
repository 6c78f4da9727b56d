/**
 * The worker's record in Postgres of what is wanted, what was sent and what was measured.
 *
 * <p>A repository's method joins its thread's transaction, or else commits by itself. No entity leaves this package or
 * stays in a session: a read selects the columns that it needs into a record, and a change is an update of named
 * columns. So a read is never stale after a bulk update or a wait for a lock, and a change never writes back columns
 * that another transaction has changed meanwhile. The migration describes each column.
 */
@NullMarked
package org.phasewalk.worker.ibmq.ledger;

import org.jspecify.annotations.NullMarked;
