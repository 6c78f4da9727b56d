/** Who may call the server, and from where. */
@NullMarked
package org.phasewalk.orchestrator.access;

import org.jspecify.annotations.NullMarked;
