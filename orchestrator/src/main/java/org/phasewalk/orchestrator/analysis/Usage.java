package org.phasewalk.orchestrator.analysis;

/**
 * What the executions behind an analysis took.
 *
 * @param oracleCalls uses of the process circuit or its inverse, over all shots
 */
public record Usage(int circuits, long executions, long shots, long oracleCalls) {}
