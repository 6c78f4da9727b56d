/** Jobs: handing them to workers, taking in their reports, and finding the lost ones. */
@NullMarked
package org.phasewalk.orchestrator.job;

import org.jspecify.annotations.NullMarked;
