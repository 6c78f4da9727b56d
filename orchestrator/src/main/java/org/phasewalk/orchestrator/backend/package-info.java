/** Which workers run each kind of backend. */
@NullMarked
package org.phasewalk.orchestrator.backend;

import org.jspecify.annotations.NullMarked;
