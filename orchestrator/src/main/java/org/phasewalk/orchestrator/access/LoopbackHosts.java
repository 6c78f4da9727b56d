package org.phasewalk.orchestrator.access;

import java.util.regex.Pattern;

/** Recognises this machine by spelling alone: a name that merely resolves to it may be anyone's. */
final class LoopbackHosts {
    private static final Pattern HOST = Pattern.compile("(?i)::1|(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d{1,5})?");

    private LoopbackHosts() {}

    /** Whether a host, with or without a port, is a loopback address or {@code localhost}. */
    static boolean matches(String host) {
        return HOST.matcher(host).matches();
    }
}
