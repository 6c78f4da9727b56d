package org.phasewalk.stochastic.estimation;

import java.util.List;

/** The estimates of one quantity. */
public record QuantityResult(String type, List<Point> points) {}
