/** How a command ends when it cannot do its work. */
@NullMarked
package org.phasewalk.cli.failure;

import org.jspecify.annotations.NullMarked;
