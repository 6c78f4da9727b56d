package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * A circuit, lowered to two-qubit interactions between wires. A wire is the life of one logical qubit from |0⟩: it
 * needs a physical qubit from its first interaction to its last, or to the end if it is measured. Interactions that
 * cannot affect a measurement are left out.
 */
final class LoweredCircuit {
    /** A measured wire and the gates that follow its last interaction. */
    record Output(int wire, SingleQubitRun before) {}

    private static final int NEVER = Integer.MAX_VALUE;

    private final List<WireInteraction> interactions;
    private final List<Output> outputs;
    private final int[] lastUse;
    /** Two bits for each interaction: whether its first wire is phase-sensitive after it, and whether its second is. */
    private final BitSet phaseSensitive = new BitSet();
    /** The number of wires that have been used before each interaction. */
    private final int[] wiresBefore;

    private final int wires;
    private final int width;

    LoweredCircuit(int wireNumbers, List<WireInteraction> all, List<Output> outputs) {
        this.outputs = outputs;
        interactions = affecting(outputs, all);
        lastUse = new int[wireNumbers];
        Arrays.fill(lastUse, -1);
        wiresBefore = new int[size() + 1];
        for (int position = 0; position < size(); position++) {
            WireInteraction interaction = at(position);
            int started = (lastUse[interaction.first()] < 0 ? 1 : 0) + (lastUse[interaction.second()] < 0 ? 1 : 0);
            wiresBefore[position + 1] = wiresBefore[position] + started;
            lastUse[interaction.first()] = position;
            lastUse[interaction.second()] = position;
        }
        wires = wiresBefore[size()]
                + (int) outputs.stream()
                        .filter(output -> lastUse[output.wire()] < 0)
                        .count();
        outputs.forEach(output -> lastUse[output.wire()] = NEVER);
        width = maxLiveWires();
        markPhaseSensitive();
    }

    private static List<WireInteraction> affecting(List<Output> outputs, List<WireInteraction> all) {
        BitSet matters = new BitSet();
        outputs.forEach(output -> matters.set(output.wire()));
        List<WireInteraction> kept = new ArrayList<>();
        for (int position = all.size() - 1; position >= 0; position--) {
            WireInteraction interaction = all.get(position);
            if (matters.get(interaction.first()) || matters.get(interaction.second())) {
                matters.set(interaction.first());
                matters.set(interaction.second());
                kept.add(interaction);
            }
        }
        Collections.reverse(kept);
        return kept;
    }

    private int maxLiveWires() {
        int max = outputs.size();
        int ended = 0;
        for (int position = 0; position < size(); position++) {
            max = Math.max(max, wiresBefore[position + 1] - ended);
            ended += lastUse[at(position).first()] == position ? 1 : 0;
            ended += lastUse[at(position).second()] == position ? 1 : 0;
        }
        return max;
    }

    /**
     * Follows a Z error backwards from the measurements: it does harm only if it later meets a rotation that is not
     * about Z.
     */
    private void markPhaseSensitive() {
        boolean[] later = new boolean[lastUse.length];
        outputs.forEach(output -> later[output.wire()] = !output.before().isDiagonal());
        for (int position = size() - 1; position >= 0; position--) {
            WireInteraction interaction = at(position);
            int first = interaction.first();
            int second = interaction.second();
            phaseSensitive.set(2 * position, later[first]);
            phaseSensitive.set(2 * position + 1, later[second]);
            later[second] |= !interaction.beforeSecond().isDiagonal() || (!interaction.isParity() && later[first]);
            later[first] |= !interaction.beforeFirst().isDiagonal();
        }
    }

    int size() {
        return interactions.size();
    }

    WireInteraction at(int position) {
        return interactions.get(position);
    }

    List<Output> outputs() {
        return outputs;
    }

    /** The number of qubits that the circuit needs if none is reset. */
    int wires() {
        return wires;
    }

    /** The most qubits that the circuit needs at once, if finished ones are reset and reused. */
    int width() {
        return width;
    }

    /** One more than the greatest number of any wire. */
    int wireNumbers() {
        return lastUse.length;
    }

    int wiresStartedFrom(int position) {
        return wires - wiresBefore[Math.min(position, size())];
    }

    int lastUse(int wire) {
        return lastUse[wire];
    }

    boolean isMeasured(int wire) {
        return lastUse[wire] == NEVER;
    }

    /**
     * Whether dephasing this wire of an interaction would change the outcome. For an index qubit, which holds the
     * outcome of a step and only controls other gates, it would not.
     */
    boolean isPhaseSensitive(int position, int wire) {
        return phaseSensitive.get(2 * position + (wire == at(position).first() ? 0 : 1));
    }

    int parities() {
        return (int) interactions.stream().filter(WireInteraction::isParity).count();
    }
}
