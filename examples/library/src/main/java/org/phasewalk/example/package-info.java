/** Phasewalk's libraries in a program of one's own. */
@NullMarked
package org.phasewalk.example;

import org.jspecify.annotations.NullMarked;
