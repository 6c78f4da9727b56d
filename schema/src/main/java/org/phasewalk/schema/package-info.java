/** The messages that services exchange through Kafka, and the topics that carry them. */
@NullMarked
package org.phasewalk.schema;

import org.jspecify.annotations.NullMarked;
