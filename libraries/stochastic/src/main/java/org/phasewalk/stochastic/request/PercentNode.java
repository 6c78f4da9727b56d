package org.phasewalk.stochastic.request;

import com.fasterxml.jackson.databind.node.DoubleNode;

/** A number that was typed with a per cent sign. It equals the plain number, and is written out as that. */
final class PercentNode extends DoubleNode {
    private static final long serialVersionUID = 1L;

    PercentNode(double value) {
        super(value);
    }
}
