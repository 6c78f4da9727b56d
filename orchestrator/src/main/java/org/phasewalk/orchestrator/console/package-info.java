/** What the web console needs beyond the REST API. These routes serve its pages alone, and change with them. */
@NullMarked
package org.phasewalk.orchestrator.console;

import org.jspecify.annotations.NullMarked;
