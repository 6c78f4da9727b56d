package org.phasewalk.circuit.noise;

/**
 * What a calibration reports of the static ZZ between two coupled qubits.
 *
 * @param first the smaller of the two qubits
 * @param zz in hertz, without its sign: the pair's state 11 gains a phase of 2π·zz each second
 */
public record CouplingFigures(int first, int second, double zz) {}
