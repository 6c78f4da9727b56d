package org.phasewalk.stack.launch;

import java.net.URI;
import java.nio.file.Files;
import java.util.Optional;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.PrivateFiles;

/** The files under {@code run/} through which the processes on one data directory coordinate. */
record RunFiles(DataDirectory data) {
    /** The lock that the stack's owner, the process that runs it, holds exclusively. */
    LockFile ownerLock() {
        return new LockFile(data.runFile("owner.lock"));
    }

    /** The lock that all commands using the stack share. A temporary stack stops once it can take it exclusively. */
    LockFile usersLock() {
        return new LockFile(data.runFile("users.lock"));
    }

    /**
     * The lock that the owner holds exclusively once it has written the address. It tells a current address from one
     * that a killed owner left behind.
     */
    LockFile addressLock() {
        return new LockFile(data.runFile("url.lock"));
    }

    /** Whether a process owns the stack. The owner must not call this: closing the file would release its lock. */
    boolean isOwned() {
        return isHeld(ownerLock());
    }

    /** The address of a stack that is ready. The owner must not call this, as it would lose its lock. */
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
