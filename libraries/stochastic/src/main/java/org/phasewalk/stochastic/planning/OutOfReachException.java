package org.phasewalk.stochastic.planning;

/** Says why a quantity's accuracy cannot be planned. {@link AccuracyNegotiator} turns it into a plan or a refusal. */
final class OutOfReachException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What stands in the way. */
    enum Obstacle {
        /** The shots would pass the limit of a campaign. */
        SHOTS,
        /** No series is close enough to the function, whatever the shots. */
        SERIES
    }

    private final Obstacle obstacle;
    private final int position;
    private final double factor;

    /**
     * @param position that of the quantity that is furthest from its accuracy
     * @param factor about how many times coarser that accuracy would have to be
     */
    OutOfReachException(Obstacle obstacle, int position, double factor, String cause) {
        super(cause);
        this.obstacle = obstacle;
        this.position = position;
        this.factor = factor;
    }

    Obstacle obstacle() {
        return obstacle;
    }

    int position() {
        return position;
    }

    double factor() {
        return factor;
    }
}
