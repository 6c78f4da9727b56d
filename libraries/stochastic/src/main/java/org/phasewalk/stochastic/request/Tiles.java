package org.phasewalk.stochastic.request;

/**
 * How many copies of a circuit run side by side on one chip.
 *
 * @param most the number wanted, or under any rule but {@link Rule#EXACTLY} the most
 */
public record Tiles(int most, Rule rule) {
    public static final Tiles ONE = new Tiles(1, Rule.EXACTLY);

    /** Which of the tiles that fit are taken. */
    public enum Rule {
        /** The good ones, if whoever runs the plan can run tiles, and otherwise one. */
        DEFAULT,
        /** The good ones. */
        AUTO,
        /** The best so many. A device that holds fewer is refused. */
        EXACTLY,
        /** The best so many, or as many as the device holds. */
        AT_MOST
    }

    /** Whether the planner chooses the number. */
    public boolean isAutomatic() {
        return rule == Rule.DEFAULT || rule == Rule.AUTO;
    }

    /** The same choice of tiles, ending at a number or wherever the device runs out. */
    public Tiles upTo(int count) {
        return new Tiles(count, isAutomatic() ? Rule.AUTO : Rule.AT_MOST);
    }
}
