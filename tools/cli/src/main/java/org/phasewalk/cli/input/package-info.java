/** The files that users hand to a command. */
@NullMarked
package org.phasewalk.cli.input;

import org.jspecify.annotations.NullMarked;
