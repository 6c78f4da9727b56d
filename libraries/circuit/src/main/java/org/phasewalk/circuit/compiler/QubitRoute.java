package org.phasewalk.circuit.compiler;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.compiler.SignalLossModel.Link;
import org.phasewalk.circuit.compiler.SignalLossModel.Site;

/**
 * A partial placement and routing of a circuit: its moves so far, their loss of signal, and what each place then holds.
 * Routes that branch from one parent share its history. A route is changed only between {@link #branch} and being
 * offered to the search.
 */
final class QubitRoute {
    /** The place is in |0⟩ and holds no wire. */
    static final int FRESH = -1;
    /** The place holds what is left of a wire that has ended. */
    static final int SPENT = -2;

    private static final int NOWHERE = -1;

    /** How much a phase error harms a wire that is not measured, beside one that is. It is harmless there much of the time. */
    private static final double UNMEASURED_SENSITIVITY = 1 / 3.0;

    private record MoveHistory(Move move, @Nullable MoveHistory earlier) {}

    private final LoweredCircuit program;
    private final DeviceTopology topology;
    private final int[] holders;
    private @Nullable MoveHistory history;
    private double loss;
    private int extraGates;
    private int parities;
    private boolean ahead;

    QubitRoute(LoweredCircuit program, DeviceTopology topology) {
        this.program = program;
        this.topology = topology;
        holders = new int[topology.size()];
        Arrays.fill(holders, FRESH);
    }

    private QubitRoute(QubitRoute parent) {
        program = parent.program;
        topology = parent.topology;
        holders = parent.holders.clone();
        history = parent.history;
        loss = parent.loss;
        extraGates = parent.extraGates;
        parities = parent.parities;
        ahead = parent.ahead;
    }

    QubitRoute branch() {
        return new QubitRoute(this);
    }

    /**
     * Resets a place that holds no wire, unless it is in |0⟩ already. The loss includes the dephasing of the measured
     * wires while they wait for the reset.
     */
    void resetIfUsed(int place) {
        if (holders[place] == FRESH) {
            return;
        }
        Site site = topology.site(place);
        loss += site.reset();
        for (int other = 0; other < holders.length; other++) {
            if (holders[other] >= 0 && program.isMeasured(holders[other])) {
                loss += site.resetSeconds() * topology.site(other).decay().phase();
            }
        }
        loss += zzLoss(site.resetSeconds(), NOWHERE, NOWHERE);
        holders[place] = FRESH;
        history = new MoveHistory(new Move.Reset(place), history);
    }

    /** Swaps what two places hold. That takes three CX, or two if one of the places is in |0⟩. */
    void swap(int here, int there) {
        if (holders[here] < 0 && holders[here] == holders[there]) {
            return;
        }
        int gates = holders[here] == FRESH || holders[there] == FRESH ? 2 : 3;
        loss += gates * topology.link(here, there).loss();
        loss += gates * waitingLoss(here, there);
        extraGates += gates;
        int moved = holders[here];
        holders[here] = holders[there];
        holders[there] = moved;
        history = new MoveHistory(new Move.Swap(here, there), history);
    }

    /**
     * Carries out an interaction whose wires are at the move's places, or start there.
     *
     * @param early whether it runs before the interaction that precedes it, which must then run next
     */
    void interact(Move.Interact move, boolean early) {
        int position = move.position();
        WireInteraction interaction = program.at(position);
        boolean sensitiveFirst = program.isPhaseSensitive(position, interaction.first());
        boolean sensitiveSecond = program.isPhaseSensitive(position, interaction.second());
        Link link = topology.link(move.first(), move.second());
        loss += interaction.gates() * link.loss(sensitiveFirst, sensitiveSecond);
        if (move.swapping()) {
            loss += link.loss(sensitiveFirst || sensitiveSecond, sensitiveFirst || sensitiveSecond);
            extraGates++;
        }
        loss += (interaction.gates() + (move.swapping() ? 1 : 0)) * waitingLoss(move.first(), move.second());
        parities += interaction.isParity() ? 1 : 0;
        holders[move.swapping() ? move.second() : move.first()] = after(interaction.first(), position, early);
        holders[move.swapping() ? move.first() : move.second()] = after(interaction.second(), position, early);
        ahead = early;
        history = new MoveHistory(move, history);
    }

    /** What the wires lose while one gate runs between two places: the others relax, and all feel their neighbours' ZZ. */
    private double waitingLoss(int first, int second) {
        double seconds = topology.link(first, second).seconds();
        double rate = 0;
        for (int place = 0; seconds > 0 && place < holders.length; place++) {
            if (holders[place] >= 0 && place != first && place != second) {
                RelaxationRates decay = topology.site(place).decay();
                rate += Math.max(decay.energy() / 2, sensitivity(place) * decay.phase());
            }
        }
        return seconds * rate + zzLoss(seconds, first, second);
    }

    /** The loss to ZZ in so long a time, between every wire and each used place beside it, but for the pair that has a gate. */
    private double zzLoss(double seconds, int first, int second) {
        double squares = 0;
        for (int place = 0; seconds > 0 && place < holders.length; place++) {
            if (holders[place] < 0) {
                continue;
            }
            for (int neighbour : topology.neighbours(place)) {
                boolean inGate = neighbour == first || neighbour == second;
                if (inGate ? place != first && place != second : holders[neighbour] != FRESH) {
                    double angle = topology.link(place, neighbour).zz() * seconds;
                    squares += sensitivity(place) * angle * angle;
                }
            }
        }
        // A neighbour that is 1 half the time turns the wire by an angle θ as often, which costs θ²/4 of its signal.
        return squares / 4;
    }

    private double sensitivity(int place) {
        return program.isMeasured(holders[place]) ? 1 : UNMEASURED_SENSITIVITY;
    }

    private int after(int wire, int position, boolean early) {
        int furthest = ahead ? position + 1 : position;
        boolean needed = program.lastUse(wire) > furthest
                || (early && program.at(position - 1).touches(wire));
        return needed ? wire : SPENT;
    }

    void measure(int wire, int place) {
        holders[place] = wire;
        loss += topology.site(place).readout();
        history = new MoveHistory(new Move.Measure(place), history);
    }

    /** What a place holds: a wire's number, {@link #FRESH} or {@link #SPENT}. */
    int holder(int place) {
        return holders[place];
    }

    /** Where a wire is, or −1 if it has not started. */
    int placeOf(int wire) {
        for (int place = 0; place < holders.length; place++) {
            if (holders[place] == wire) {
                return place;
            }
        }
        return -1;
    }

    /** The number of places that hold no wire. */
    int idlePlaces() {
        int idle = 0;
        for (int holder : holders) {
            idle += holder < 0 ? 1 : 0;
        }
        return idle;
    }

    DeviceTopology topology() {
        return topology;
    }

    double loss() {
        return loss;
    }

    /** The number of two-qubit gates spent on moving wires. */
    int extraGates() {
        return extraGates;
    }

    int parities() {
        return parities;
    }

    /** Whether the last interaction ran ahead of the one that precedes it in the circuit. */
    boolean isAhead() {
        return ahead;
    }

    Iterable<Move> moves() {
        Deque<Move> moves = new ArrayDeque<>();
        for (MoveHistory step = history; step != null; step = step.earlier()) {
            moves.addFirst(step.move());
        }
        return moves;
    }
}
