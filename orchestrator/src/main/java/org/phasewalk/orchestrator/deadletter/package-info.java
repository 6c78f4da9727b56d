/** Records that no service could read or that Kafka refused: kept, listed, and sent again on request. */
@NullMarked
package org.phasewalk.orchestrator.deadletter;

import org.jspecify.annotations.NullMarked;
