/** Gates and the parametrised circuits made of them. */
@NullMarked
package org.phasewalk.circuit.gate;

import org.jspecify.annotations.NullMarked;
