package org.phasewalk.orchestrator.database;

/** Cleans text from other systems so that PostgreSQL can store it. */
public final class ColumnText {
    private static final int MAX_LENGTH = 4000;

    private ColumnText() {}

    /** Replaces NUL, which PostgreSQL refuses, and truncates very long text. */
    public static String storable(String text) {
        String clean = text.replace('\0', '\uFFFD');
        return clean.length() <= MAX_LENGTH ? clean : clean.substring(0, MAX_LENGTH) + "…";
    }
}
