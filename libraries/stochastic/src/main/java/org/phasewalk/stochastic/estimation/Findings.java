package org.phasewalk.stochastic.estimation;

import java.util.List;

/** What an analysis found, with one result for each quantity of the request, in its order. */
public record Findings(List<String> mitigation, List<String> warnings, List<QuantityResult> quantities) {}
