package org.phasewalk.worker.ibmq.provider;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a provider job ran and what it cost, as far as IBM says.
 *
 * @param seconds the QPU seconds charged so far
 * @param settled whether that charge is final
 */
public record ProviderJobMetrics(
        @Nullable Instant running,
        @Nullable Instant finished,
        @Nullable Double seconds,
        boolean settled) {}
