package org.phasewalk.worker.ibmq.provider;

import org.jspecify.annotations.Nullable;

/**
 * Whether a device runs jobs now.
 *
 * @param outage IBM's word for why it does not, or null if it does
 * @param queueLength the jobs of all users that wait for it
 */
public record IbmDeviceStatus(@Nullable String outage, int queueLength) {}
