package org.phasewalk.stack.launch;

import java.net.URI;
import java.nio.file.Files;
import java.util.Optional;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.PrivateFiles;

/** What the processes on one data directory tell each other, under {@code run/}. */
record RunFiles(DataDirectory data) {
    /** Held alone by the process that runs the stack. */
    LockFile ownerLock() {
        return new LockFile(data.runFile("owner.lock"));
    }

    /** Shared by the commands that use the stack. A temporary stack takes it alone, and then stops. */
    LockFile usersLock() {
        return new LockFile(data.runFile("users.lock"));
    }

    /** Held alone by the owner from when it has written the address. A killed owner leaves an old one behind. */
    LockFile addressLock() {
        return new LockFile(data.runFile("url.lock"));
    }

    /** Must not be asked by the owner, who would lose the lock. */
    boolean isOwned() {
        return isHeld(ownerLock());
    }

    /** The address of a stack that is ready. Must not be asked by the owner. */
    Optional<URI> address() {
        return isHeld(addressLock()) ? PrivateFiles.read(data.runFile("url")).map(URI::create) : Optional.empty();
    }

    boolean isTemporary() {
        return Files.exists(data.runFile("temporary"));
    }

    void markTemporary() {
        PrivateFiles.write(data.runFile("temporary"), "This stack stops when no command uses it.\n");
    }

    /** The port of the last run, so that an address in a bookmark keeps working. */
    Optional<Integer> lastPort() {
        return PrivateFiles.read(data.runFile("port"))
                .filter(text -> text.matches("[1-9]\\d{0,4}"))
                .map(Integer::valueOf)
                .filter(port -> port <= 0xffff);
    }

    void publishAddress(URI address) {
        PrivateFiles.write(data.runFile("port"), address.getPort() + "\n");
        PrivateFiles.write(data.runFile("url"), address + "\n");
    }

    void removeAddress() {
        PrivateFiles.delete(data.runFile("url"));
    }

    void clear() {
        removeAddress();
        PrivateFiles.delete(data.runFile("temporary"));
    }

    private static boolean isHeld(LockFile file) {
        try (file) {
            return !file.isFree(LockFile.Mode.SHARED);
        }
    }
}
