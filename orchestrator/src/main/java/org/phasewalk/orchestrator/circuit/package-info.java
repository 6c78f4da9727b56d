/** A campaign's circuits, and the compiled gates that they bind. */
@NullMarked
package org.phasewalk.orchestrator.circuit;

import org.jspecify.annotations.NullMarked;
