/** What the stack needs from the machine: its own files, private storage, ports and tools. */
@NullMarked
package org.phasewalk.stack.host;

import org.jspecify.annotations.NullMarked;
