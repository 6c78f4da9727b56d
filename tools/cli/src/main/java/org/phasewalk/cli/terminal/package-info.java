/** Lines, tables, progress bars and plots, for a terminal or a pipe. No text gets out unfiltered. */
@NullMarked
package org.phasewalk.cli.terminal;

import org.jspecify.annotations.NullMarked;
