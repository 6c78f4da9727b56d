package org.phasewalk.orchestrator.campaign;

/** How much work a plan holds. */
public record Extent(int jobs, int circuits, long executions, long shots) {}
