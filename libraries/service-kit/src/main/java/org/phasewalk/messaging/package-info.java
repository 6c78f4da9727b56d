/** What the services add to SmallRye's Kafka connector. */
@NullMarked
package org.phasewalk.messaging;

import org.jspecify.annotations.NullMarked;
