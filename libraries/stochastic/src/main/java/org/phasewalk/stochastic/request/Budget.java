package org.phasewalk.stochastic.request;

import org.jspecify.annotations.Nullable;

/** The most that a campaign may spend; null is no limit. */
public record Budget(@Nullable Long shots, @Nullable Double seconds) {}
