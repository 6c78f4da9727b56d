/** How every service reads from Kafka, writes to it, and tells whether it is there. */
@NullMarked
package org.phasewalk.service.kafka;

import org.jspecify.annotations.NullMarked;
