/** The built services as real processes, and clients that talk to them as users and workers do. */
@NullMarked
package org.phasewalk.rig;

import org.jspecify.annotations.NullMarked;
