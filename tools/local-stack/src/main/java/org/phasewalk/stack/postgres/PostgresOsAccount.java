package org.phasewalk.stack.postgres;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.phasewalk.stack.host.StackException;
import org.phasewalk.stack.host.Tools;

/**
 * The operating system's account that PostgreSQL runs under. PostgreSQL refuses to run as root, yet no other user can
 * reach a data directory under root's private home, and Phasewalk must not loosen that home's permissions.
 */
enum PostgresOsAccount {
    /** The current user, who is not root. */
    OWN,
    /** Root in a new user namespace, where the process loses root's privileges but still owns root's files. */
    NAMESPACED("unshare", "--user"),
    /** The user nobody, with only root's capability to access any file. Containers often have no user namespaces. */
    NOBODY(
            "setpriv",
            "--reuid=65534",
            "--regid=65534",
            "--clear-groups",
            "--securebits=+no_setuid_fixup",
            "--inh-caps=+dac_override",
            "--ambient-caps=+dac_override");

    private static final int NOBODY_ID = 65_534;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> prefix;

    PostgresOsAccount(String... prefix) {
        this.prefix = List.of(prefix);
    }

    static PostgresOsAccount available() {
        if (!Tools.run(List.of("id", "-u")).output().equals("0")) {
            return OWN;
        }
        return Stream.of(NAMESPACED, NOBODY)
                .filter(PostgresOsAccount::works)
                .findFirst()
                .orElseThrow(() -> new StackException("PostgreSQL does not run as root, and neither unshare nor setpriv"
                        + " can give it another user here. Run Phasewalk as an ordinary user."));
    }

    boolean works() {
        return Tools.run(wrap(List.of("true"))).succeeded();
    }

    List<String> wrap(List<String> command) {
        return Stream.concat(prefix.stream(), command.stream()).toList();
    }

    /** Makes this account the owner of the cluster's files, which another account may have created. */
    void takeOwnership(Path data) throws IOException {
        int owner = this == NOBODY ? NOBODY_ID : 0;
        if (this == OWN || Files.getAttribute(data, "unix:uid").equals(owner)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(data)) {
            // The top directory changes last, so that an interrupted change is taken up again.
            for (Path each : Stream.concat(tree.skip(1), Stream.of(data)).toList()) {
                Files.setAttribute(each, "unix:uid", owner, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }
}
