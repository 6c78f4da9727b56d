/** The heavy work on a campaign that no caller waits for, and the guard against work that crashes the orchestrator. */
@NullMarked
package org.phasewalk.orchestrator.task;

import org.jspecify.annotations.NullMarked;
