/** A campaign's state and progress, and the routes that show them. */
@NullMarked
package org.phasewalk.orchestrator.campaign;

import org.jspecify.annotations.NullMarked;
