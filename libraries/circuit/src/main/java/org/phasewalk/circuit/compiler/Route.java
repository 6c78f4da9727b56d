package org.phasewalk.circuit.compiler;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.compiler.Losses.Link;
import org.phasewalk.circuit.compiler.Losses.Site;

/**
 * The moves that carry out a program so far, what they lose, and what each place then holds. Routes that branch share
 * their past. A route is changed only between {@link #branch} and being offered to the search.
 */
final class Route {
    /** The place is in |0⟩ and holds no wire. */
    static final int FRESH = -1;
    /** The place holds what is left of a wire that has ended. */
    static final int SPENT = -2;

    private record Trail(Move move, @Nullable Trail earlier) {}

    private final Program program;
    private final Topology topology;
    private final int[] holders;
    private @Nullable Trail trail;
    private double loss;
    private int extraGates;
    private int parities;
    private boolean ahead;

    Route(Program program, Topology topology) {
        this.program = program;
        this.topology = topology;
        holders = new int[topology.size()];
        Arrays.fill(holders, FRESH);
    }

    private Route(Route trunk) {
        program = trunk.program;
        topology = trunk.topology;
        holders = trunk.holders.clone();
        trail = trunk.trail;
        loss = trunk.loss;
        extraGates = trunk.extraGates;
        parities = trunk.parities;
        ahead = trunk.ahead;
    }

    Route branch() {
        return new Route(this);
    }

    /** Leaves a place that holds no wire in |0⟩. The measured wires dephase while they wait for a reset. */
    void refresh(int place) {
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
        holders[place] = FRESH;
        trail = new Trail(new Move.Reset(place), trail);
    }

    /** Takes three CX, or two if one of the places is in |0⟩. */
    void swap(int here, int there) {
        if (holders[here] < 0 && holders[here] == holders[there]) {
            return;
        }
        int gates = holders[here] == FRESH || holders[there] == FRESH ? 2 : 3;
        loss += gates * topology.link(here, there).loss();
        extraGates += gates;
        int moved = holders[here];
        holders[here] = holders[there];
        holders[there] = moved;
        trail = new Trail(new Move.Swap(here, there), trail);
    }

    /**
     * Carries out an interaction whose wires are at the move's places, or start there.
     *
     * @param early whether it runs before the interaction that precedes it, which must then be the next
     */
    void interact(Move.Interact move, boolean early) {
        int position = move.position();
        Interaction interaction = program.at(position);
        boolean fragileFirst = program.isFragile(position, interaction.first());
        boolean fragileSecond = program.isFragile(position, interaction.second());
        Link link = topology.link(move.first(), move.second());
        loss += interaction.gates() * link.loss(fragileFirst, fragileSecond);
        if (move.swapping()) {
            loss += link.loss(fragileFirst || fragileSecond, fragileFirst || fragileSecond);
            extraGates++;
        }
        parities += interaction.isParity() ? 1 : 0;
        holders[move.swapping() ? move.second() : move.first()] = after(interaction.first(), position, early);
        holders[move.swapping() ? move.first() : move.second()] = after(interaction.second(), position, early);
        ahead = early;
        trail = new Trail(move, trail);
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
        trail = new Trail(new Move.Measure(place), trail);
    }

    /** A wire's number, {@link #FRESH} or {@link #SPENT}. */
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

    Topology topology() {
        return topology;
    }

    double loss() {
        return loss;
    }

    /** The two-qubit gates spent on moving wires. */
    int extraGates() {
        return extraGates;
    }

    int parities() {
        return parities;
    }

    /** Whether the last interaction ran before its turn. */
    boolean isAhead() {
        return ahead;
    }

    Iterable<Move> moves() {
        Deque<Move> moves = new ArrayDeque<>();
        for (Trail step = trail; step != null; step = step.earlier()) {
            moves.addFirst(step.move());
        }
        return moves;
    }
}
