/** Turns a logical circuit into a device's native gates on its best qubits. */
@NullMarked
package org.phasewalk.circuit.compiler;

import org.jspecify.annotations.NullMarked;
