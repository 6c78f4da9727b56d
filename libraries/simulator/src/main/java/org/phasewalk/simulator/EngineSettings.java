package org.phasewalk.simulator;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The simulator's settings. Each is a system property, or the environment variable of the same name in capitals. */
final class EngineSettings {
    static final String MEMORY = "phasewalk.simulator.memory";
    static final String SECONDS = "phasewalk.simulator.max-seconds";
    static final String THREADS = "phasewalk.simulator.threads";

    /** The default limit on a state's bytes, which is half of a worker's default heap. */
    static final long DEFAULT_MEMORY = 256L << 20;

    private static final Pattern SIZE = Pattern.compile("(?i)([1-9]\\d{0,5}) ?([MG])(?:i?B?)");
    private static final Pattern COUNT = Pattern.compile("[1-9]\\d{0,8}");

    private EngineSettings() {}

    static long memory() {
        String text = text(MEMORY);
        if (text.isEmpty()) {
            return DEFAULT_MEMORY;
        }
        Matcher size = SIZE.matcher(text);
        if (!size.matches()) {
            throw new IllegalStateException(variable(MEMORY) + " must be a size such as 256M or 8G, not " + text);
        }
        return Long.parseLong(size.group(1)) << (size.group(2).equalsIgnoreCase("G") ? 30 : 20);
    }

    static int seconds() {
        return count(SECONDS, 600);
    }

    static int threads() {
        return count(THREADS, Runtime.getRuntime().availableProcessors());
    }

    static String variable(String property) {
        return property.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
    }

    private static int count(String property, int fallback) {
        String text = text(property);
        if (!text.isEmpty() && !COUNT.matcher(text).matches()) {
            throw new IllegalStateException(variable(property) + " must be a whole number from 1 up, not " + text);
        }
        return text.isEmpty() ? fallback : Integer.parseInt(text);
    }

    private static String text(String property) {
        return System.getProperty(property, System.getenv().getOrDefault(variable(property), ""))
                .strip();
    }
}
