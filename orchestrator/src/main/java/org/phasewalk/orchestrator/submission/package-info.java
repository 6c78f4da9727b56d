/** Planning a request, and turning it into a campaign. */
@NullMarked
package org.phasewalk.orchestrator.submission;

import org.jspecify.annotations.NullMarked;
