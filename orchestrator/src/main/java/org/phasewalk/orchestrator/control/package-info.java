/** Pause, resume, cancel and retry. */
@NullMarked
package org.phasewalk.orchestrator.control;

import org.jspecify.annotations.NullMarked;
