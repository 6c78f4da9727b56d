/** A real single-node Kafka broker on loopback, in a JVM of its own. */
@NullMarked
package org.phasewalk.stack.kafka;

import org.jspecify.annotations.NullMarked;
