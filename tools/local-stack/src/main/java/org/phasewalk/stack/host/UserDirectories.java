package org.phasewalk.stack.host;

import java.nio.file.Path;

/** Where the platform expects a user's data and caches. */
public final class UserDirectories {
    private UserDirectories() {}

    public static Path data() {
        return base("XDG_DATA_HOME", "Library/Application Support", ".local/share");
    }

    public static Path cache() {
        return base("XDG_CACHE_HOME", "Library/Caches", ".cache");
    }

    private static Path base(String variable, String onMac, String elsewhere) {
        String chosen = System.getenv().getOrDefault(variable, "");
        if (Path.of(chosen).isAbsolute()) {
            return Path.of(chosen, "phasewalk");
        }
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return Path.of(home, System.getProperty("os.name").startsWith("Mac") ? onMac : elsewhere, "phasewalk");
    }
}
