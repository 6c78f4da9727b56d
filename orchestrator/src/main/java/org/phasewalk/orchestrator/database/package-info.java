/** Explicit SQL for bulk paths, JSON columns, and telling an outage from a mistake. */
@NullMarked
package org.phasewalk.orchestrator.database;

import org.jspecify.annotations.NullMarked;
