/** The orchestrator's settings. */
@NullMarked
package org.phasewalk.orchestrator.config;

import org.jspecify.annotations.NullMarked;
