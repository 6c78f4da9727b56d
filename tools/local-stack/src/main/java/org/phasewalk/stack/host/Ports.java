package org.phasewalk.stack.host;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Free ports on loopback. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    // Below the range that kernels give to outgoing connections, one of which could otherwise take the port of a
    // server while it restarts.
    private static final int FIRST = 12_000;
    private static final int LAST = 30_000;
    private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

    private Ports() {}

    /** A port that is free now and that this JVM has not given out before. */
    public static int free() {
        return ThreadLocalRandom.current()
                .ints(1000, FIRST, LAST)
                .filter(Ports::claim)
                .findFirst()
                .orElseThrow(() -> new StackException("There is no free port on " + LOOPBACK + "."));
    }

    public static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Whether the port is free and new to this JVM, which will not give it out again. */
    public static boolean claim(int port) {
        return GIVEN.add(port) && isFree(port);
    }
}
