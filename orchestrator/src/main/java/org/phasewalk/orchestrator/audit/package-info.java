/** A device's calibrations set beside the errors of the campaigns that ran under them. */
@NullMarked
package org.phasewalk.orchestrator.audit;

import org.jspecify.annotations.NullMarked;
