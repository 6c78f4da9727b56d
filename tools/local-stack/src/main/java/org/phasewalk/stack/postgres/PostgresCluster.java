package org.phasewalk.stack.postgres;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.host.Ports;
import org.phasewalk.stack.host.PrivateFiles;
import org.phasewalk.stack.host.StackException;
import org.phasewalk.stack.host.Tools;
import org.phasewalk.stack.host.UserDirectories;
import org.phasewalk.stack.process.ProgramSpec;
import org.phasewalk.stack.process.Readiness;

/** A directory of PostgreSQL data with its password and a port: all that a server needs before it runs. */
public final class PostgresCluster {
    private static final String USER = "phasewalk";
    private static final List<String> SETTINGS = List.of(
            "listen_addresses=" + Ports.LOOPBACK,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            "max_connections=200",
            "log_checkpoints=off",
            // A container's /dev/shm is often too small.
            "dynamic_shared_memory_type=mmap");

    private final Path data;
    private final Path passwordFile;
    private final String password;
    private final Path jar;
    private final Path binaries;
    private final PostgresOsAccount account;
    private final int port = Ports.free();

    public PostgresCluster(Path directory, Installation installation) {
        this(directory, installation, PostgresOsAccount.available());
    }

    PostgresCluster(Path directory, Installation installation, PostgresOsAccount account) {
        Path home = PrivateFiles.directory(directory);
        this.data = home.resolve("data");
        this.passwordFile = home.resolve("password");
        if (Files.exists(data) && !Files.exists(passwordFile)) {
            throw new StackException(passwordFile + " is missing, and the database in " + data + " needs it.");
        }
        this.password = PrivateFiles.secret(passwordFile);
        this.jar = installation.postgresJar();
        this.binaries = PostgresBinaries.home(jar, cacheOr(home));
        this.account = account;
    }

    public String jdbcUrl() {
        return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres";
    }

    public String user() {
        return USER;
    }

    public String password() {
        return password;
    }

    /** How to run the server. SIGINT is its "fast" shutdown, which does not wait for clients to leave. */
    public ProgramSpec program() {
        List<String> command = new ArrayList<>(List.of(binary("postgres"), "-D", data.toString(), "-p", "" + port));
        SETTINGS.forEach(setting -> command.addAll(List.of("-c", setting)));
        return new ProgramSpec(
                "postgres",
                data,
                account.wrap(command),
                Map.of("LC_ALL", "C"),
                List.of(password),
                new Readiness.Prints("database system is ready to accept connections"),
                "INT",
                this::prepare);
    }

    private void prepare() {
        PostgresBinaries.unpack(jar, binaries);
        try {
            if (!Files.exists(data)) {
                create();
            }
            account.takeOwnership(data);
            removeStaleLock();
        } catch (IOException e) {
            throw new StackException("Cannot prepare the database in " + data, e);
        }
    }

    /** Creates the cluster under another name, so that an interrupted attempt is never taken for a database. */
    private void create() throws IOException {
        Path draft = data.resolveSibling("data.draft");
        PrivateFiles.delete(draft);
        Tools.Outcome outcome = Tools.run(account.wrap(List.of(
                binary("initdb"),
                "--pgdata=" + draft,
                "--username=" + USER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--no-instructions")));
        if (!outcome.succeeded()) {
            throw new StackException("Cannot create the database in " + data + ":\n" + outcome.output());
        }
        Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
    }

    /**
     * Removes the lock file of a server that has gone. PostgreSQL refuses to start if any process has the pid in that
     * file, even a zombie or an unrelated process after a reboot.
     */
    private void removeStaleLock() throws IOException {
        Path lock = data.resolve("postmaster.pid");
        if (!Files.exists(lock)) {
            return;
        }
        boolean held = Files.readAllLines(lock, StandardCharsets.ISO_8859_1).stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,18}"))
                .flatMap(line -> ProcessHandle.of(Long.parseLong(line)).stream())
                .anyMatch(process -> process.info().commandLine().orElse("").contains("postgres"));
        if (!held) {
            Files.deleteIfExists(lock);
        }
    }

    private String binary(String name) {
        return binaries.resolve("bin").resolve(name).toString();
    }

    /** The user's cache directory, or the fallback if it cannot be written: a service account may have no home. */
    private static Path cacheOr(Path fallback) {
        try {
            Path cache = PrivateFiles.directory(UserDirectories.cache());
            return Files.isWritable(cache) ? cache : fallback;
        } catch (StackException e) {
            return fallback;
        }
    }
}
