package org.phasewalk.cli.invocation;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.api.ApiClient;
import org.phasewalk.cli.api.HttpTransport;
import org.phasewalk.cli.api.RetryPolicy;
import org.phasewalk.cli.api.ServerLocator;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.host.UserDirectories;
import org.phasewalk.stack.launch.Lease;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The context of one run of the program. It finds the server when a command first needs it: the one that {@code
 * --server} names, or else the local stack on the data directory.
 */
public final class Invocation {
    @Option(
            names = "--server",
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            order = 100,
            description = "The server to use, instead of the local stack. Default: $PHASEWALK_SERVER.")
    private @Nullable String server;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            order = 101,
            description = "The local stack's data. Default: $PHASEWALK_DATA, or else your data directory.")
    private @Nullable Path data;

    private final Terminal terminal;
    private final Map<String, String> environment;
    private final RetryPolicy retryPolicy;
    private @Nullable ApiClient api;
    private Instant stackStart = Instant.MIN;
    private volatile @Nullable Lease lease;
    private volatile String interruptMessage = "";

    public Invocation(Terminal terminal, Map<String, String> environment, RetryPolicy retryPolicy) {
        this.terminal = terminal;
        this.environment = environment;
        this.retryPolicy = retryPolicy;
    }

    public Terminal terminal() {
        return terminal;
    }

    public Map<String, String> environment() {
        return environment;
    }

    public DataDirectory data() {
        return DataDirectory.at(Optional.ofNullable(data)
                .or(() -> setting("PHASEWALK_DATA").map(Path::of))
                .orElseGet(UserDirectories::data));
    }

    public ApiClient api() {
        if (api == null) {
            String token =
                    setting("PHASEWALK_TOKEN").map(Invocation::checkedToken).orElse(null);
            stackStart = wouldStartStack() ? Instant.now() : Instant.MIN;
            ServerLocator endpoint = namedServer().orElseGet(() -> new LocalServer(lease()));
            api = new ApiClient(new HttpTransport(endpoint, token, retryPolicy, terminal::note));
        }
        return api;
    }

    /** Whether the first call to the API would have to wait for a stack to start. */
    public boolean wouldStartStack() {
        return namedServer().isEmpty() && !lease().isRunning();
    }

    /** When this command had a stack started; long ago if it found one running. */
    public Instant stackStart() {
        return stackStart;
    }

    /** Whether the server is a temporary local stack, which stops when the last command that uses it has ended. */
    public boolean isStackTemporary() {
        Lease held = lease;
        return held != null && held.isTemporary();
    }

    /** Whether the server that has answered is the local stack, and runs without the IBM worker. */
    public boolean lacksIbmWorker() {
        Lease held = lease;
        return held != null && !held.hasHardwareWorker();
    }

    /** A command to suggest to the user, with the options that make it reach the same server as this one. */
    public String command(String arguments) {
        String place = data == null ? "" : " --data " + quoted(data.toString());
        return quoted(System.getProperty("phasewalk.command", "phasewalk")) + " " + arguments
                + (server == null ? place : " --server " + quoted(server));
    }

    /** Sets what to tell a user who presses Ctrl-C from now on. */
    public void setInterruptMessage(String advice) {
        interruptMessage = advice;
    }

    /**
     * Prints the interrupt message, if there is one, and waits until a stack that ran only for this command has
     * stopped.
     */
    public void end() {
        terminal.printLastAndMute(interruptMessage);
        Lease held = lease;
        if (held != null) {
            held.close();
        }
    }

    private Lease lease() {
        Lease held = lease;
        if (held == null) {
            held = new Lease(data(), Installation.current(), terminal::note);
            lease = held;
        }
        return held;
    }

    private Optional<ServerLocator> namedServer() {
        return Optional.ofNullable(server).or(() -> setting("PHASEWALK_SERVER")).map(NamedServer::parse);
    }

    private Optional<String> setting(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }

    private static String checkedToken(String token) {
        if (!token.strip().matches("\\p{Graph}+")) {
            throw CommandException.badInput("PHASEWALK_TOKEN has a space, or a character that no token has.");
        }
        return token.strip();
    }

    private static String quoted(String word) {
        return word.matches("[\\w./:@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private record NamedServer(URI address) implements ServerLocator {
        static ServerLocator parse(String text) {
            String url = (text.contains("://") ? "" : "http://") + text.strip().replaceFirst("/+$", "");
            try {
                URI address = new URI(url);
                boolean plain =
                        address.getUserInfo() == null && address.getQuery() == null && address.getFragment() == null;
                if (url.matches("(?i)https?://.*")
                        && address.getHost() != null
                        && address.getPort() <= 0xffff
                        && plain) {
                    return new NamedServer(address);
                }
                throw malformed();
            } catch (URISyntaxException e) {
                throw malformed();
            }
        }

        private static CommandException malformed() {
            return CommandException.badInput(
                    "--server or PHASEWALK_SERVER must be an address like http://127.0.0.1:8080.");
        }

        @Override
        public boolean isKnownToExist() {
            return false;
        }
    }

    private record LocalServer(Lease lease) implements ServerLocator {
        @Override
        public URI address() {
            try {
                return lease.address();
            } catch (InterruptedException e) {
                throw CommandException.interrupted();
            }
        }

        @Override
        public boolean isKnownToExist() {
            return true;
        }
    }
}
