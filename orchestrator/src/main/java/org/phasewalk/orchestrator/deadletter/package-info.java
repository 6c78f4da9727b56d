/** Records that no service could read: kept, listed, and sent again on request. */
@NullMarked
package org.phasewalk.orchestrator.deadletter;

import org.jspecify.annotations.NullMarked;
