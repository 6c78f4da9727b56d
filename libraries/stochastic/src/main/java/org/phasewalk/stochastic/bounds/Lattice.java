package org.phasewalk.stochastic.bounds;

/** The points {@code offset + k × spacing}, for whole k. */
public record Lattice(double offset, double spacing) {}
