/**
 * Finds what a release offered and the current build does not. Each comparison returns one line for each breaking
 * change, and nothing for an addition.
 */
@NullMarked
package org.phasewalk.compatibility;

import org.jspecify.annotations.NullMarked;
