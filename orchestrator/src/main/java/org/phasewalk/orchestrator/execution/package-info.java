/** Raw counts: stored once, never altered, and read back as measurements. */
@NullMarked
package org.phasewalk.orchestrator.execution;

import org.jspecify.annotations.NullMarked;
