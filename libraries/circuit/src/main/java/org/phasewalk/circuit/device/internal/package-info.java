/** What a provider takes in one job, and charges for it. */
@NullMarked
package org.phasewalk.circuit.device.internal;

import org.jspecify.annotations.NullMarked;
