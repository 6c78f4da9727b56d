/** A request, and how it is read from the YAML or JSON that a user wrote. */
@NullMarked
package org.phasewalk.stochastic.request;

import org.jspecify.annotations.NullMarked;
