/** The commands, one class each, with their options and help. */
@NullMarked
package org.phasewalk.cli.command;

import org.jspecify.annotations.NullMarked;
