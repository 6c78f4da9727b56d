package org.phasewalk.stochastic.bounds;

/** The numbers from {@code low} to {@code high}, both included. */
public record Range(double low, double high) {}
