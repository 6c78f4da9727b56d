/** A campaign as one archive that needs no server to be read. */
@NullMarked
package org.phasewalk.orchestrator.export;

import org.jspecify.annotations.NullMarked;
