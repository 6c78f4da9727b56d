package org.phasewalk.stochastic.table.internal;

/** Why a table cannot be read, with the cell at fault where there is one. */
public final class TableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TableException(String reason) {
        super(reason);
    }
}
