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

    // These ports lie below the range that kernels give to outgoing connections. Such a connection could otherwise take
    // a server's port while the server restarts.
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

    /** Reserves a port within this JVM. Returns false if it is in use, or if this JVM has given it out before. */
    public static boolean claim(int port) {
        return GIVEN.add(port) && isFree(port);
    }
}
