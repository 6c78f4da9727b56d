package org.phasewalk.simulator.program;

/**
 * What an engine needs for one binding.
 *
 * @param qubits how many qubits the engine holds at once
 * @param seconds a rough figure for one core, from counts of operations alone
 */
public record EngineCost(int qubits, double bytes, double seconds) {}
