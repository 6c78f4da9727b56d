/** What one run of the program holds: its streams, its settings and its way to a server. */
@NullMarked
package org.phasewalk.cli.invocation;

import org.jspecify.annotations.NullMarked;
