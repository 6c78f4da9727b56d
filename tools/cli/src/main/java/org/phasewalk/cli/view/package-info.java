/** The server's documents, laid out for reading. */
@NullMarked
package org.phasewalk.cli.view;

import org.jspecify.annotations.NullMarked;
