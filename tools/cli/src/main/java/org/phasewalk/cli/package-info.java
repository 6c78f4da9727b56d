/** The entry point of the phasewalk command. */
@NullMarked
package org.phasewalk.cli;

import org.jspecify.annotations.NullMarked;
