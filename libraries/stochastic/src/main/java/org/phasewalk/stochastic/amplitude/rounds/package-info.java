/** How iterative amplitude estimation chooses each round's Grover power and shots. */
@NullMarked
package org.phasewalk.stochastic.amplitude.rounds;

import org.jspecify.annotations.NullMarked;
