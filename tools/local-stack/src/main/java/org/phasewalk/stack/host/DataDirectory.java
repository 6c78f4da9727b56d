package org.phasewalk.stack.host;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where one local stack keeps everything. What it creates there is readable by the owner only. */
public final class DataDirectory {
    private final Path root;

    private DataDirectory(Path root) {
        this.root = root;
    }

    /** Creates the directory if it is missing. */
    public static DataDirectory at(Path path) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new StackException("The data directory " + path + " is a file.");
        }
        Path root = PrivateFiles.directory(path);
        if (!Files.isWritable(PrivateFiles.directory(root.resolve("run")))) {
            throw new StackException("The data in " + root + " belongs to another user.");
        }
        PrivateFiles.directory(root.resolve("logs"));
        return new DataDirectory(root);
    }

    public Path root() {
        return root;
    }

    /** The directory where one program, such as PostgreSQL or a service, keeps its own files. */
    public Path home(String program) {
        return root.resolve(program);
    }

    public Path log(String program) {
        return root.resolve("logs").resolve(program + ".log");
    }

    public Path pidFile(String program) {
        return runFile(program + ".pid");
    }

    /** A file that describes the running stack. */
    public Path runFile(String name) {
        return root.resolve("run").resolve(name);
    }
}
