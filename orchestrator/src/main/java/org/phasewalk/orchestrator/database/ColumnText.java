package org.phasewalk.orchestrator.database;

/** Text from other systems, made fit for a column. */
public final class ColumnText {
    private static final int MAX_LENGTH = 4000;

    private ColumnText() {}

    /** Replaces NUL, which PostgreSQL refuses, and cuts what no one would read to the end. */
    public static String storable(String text) {
        String clean = text.replace('\0', '\uFFFD');
        return clean.length() <= MAX_LENGTH ? clean : clean.substring(0, MAX_LENGTH) + "…";
    }
}
