package org.phasewalk.orchestrator.database;

/** Text from other systems, made fit for a column. */
public final class Text {
    private static final int LONGEST = 4000;

    private Text() {}

    /** Replaces NUL, which PostgreSQL refuses, and cuts what no one would read to the end. */
    public static String storable(String text) {
        String clean = text.replace('\0', '\uFFFD');
        return clean.length() <= LONGEST ? clean : clean.substring(0, LONGEST) + "…";
    }
}
