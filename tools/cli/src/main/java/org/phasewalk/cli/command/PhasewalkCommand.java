package org.phasewalk.cli.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.stream.Stream;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.failure.ExitStatus;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.stack.host.StackException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line's grammar, and the one place where a failure becomes a message and an exit status. */
@Command(
        name = "phasewalk",
        description = "Estimates quantities of a stochastic process with quantum circuits.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "  phasewalk run examples/delta.yaml",
            "  phasewalk run examples/delta.yaml --backend sim:bowtie",
            "  phasewalk help reanalyze",
            "  phasewalk stand-in --help     a stand-in for IBM Quantum, to rehearse with",
            "",
            "A campaign's id can be shortened to a unique prefix. A server that has tokens",
            "needs one in PHASEWALK_TOKEN. Exit status: 0 done, 1 the campaign failed or was",
            "cancelled, 2 bad input, 3 no server or stack, 130 Ctrl-C."
        })
public final class PhasewalkCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            UpCommand.class,
            PlanCommand.class,
            SubmitCommand.class,
            ListCommand.class,
            StatusCommand.class,
            WatchCommand.class,
            ResultCommand.class,
            ControlCommand.Pause.class,
            ControlCommand.Resume.class,
            ControlCommand.Cancel.class,
            RetryCommand.class,
            ReanalyzeCommand.class,
            ReplayCommand.class,
            AuditCommand.class,
            ExportCommand.class,
            BackendsCommand.class,
            CheckIbmCommand.class,
            DevicesCommand.class,
            DeadLettersCommand.class,
            CompletionCommand.class);

    @Mixin
    final Invocation invocation;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 102,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            order = 103,
            description = "Show the version.")
    boolean version;

    private PhasewalkCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Runs one command line, and gives its exit status. */
    public static int execute(Invocation invocation, String... arguments) {
        Terminal terminal = invocation.terminal();
        StringWriter help = new StringWriter();
        boolean colour =
                terminal.capabilities().output() && terminal.capabilities().colour();
        CommandLine line = commandLine(invocation, arguments)
                .setExpandAtFiles(false)
                .setExecutionStrategy(PhasewalkCommand::runChecked)
                .setOut(new PrintWriter(help))
                .setColorScheme(CommandLine.Help.defaultColorScheme(colour ? Ansi.ON : Ansi.OFF))
                .setParameterExceptionHandler((usageError, all) -> report(usageFailure(usageError), invocation))
                .setExecutionExceptionHandler((cause, command, parsed) -> report(cause, invocation));
        line.getCommandSpec()
                .version("phasewalk " + PhasewalkCommand.class.getPackage().getImplementationVersion());
        layOutHelp(line);
        int status = line.execute(withHelpAsOption(arguments));
        try {
            terminal.printHelp(help.toString());
            terminal.flush();
            return status;
        } catch (CommandException failure) {
            return status == 0 ? report(failure, invocation) : status;
        }
    }

    /**
     * Builds the picocli model. Reflecting on every command takes longer than most API calls, so if the first argument
     * names a command, only that one is added.
     */
    private static CommandLine commandLine(Invocation invocation, String[] arguments) {
        CommandLine line = new CommandLine(new PhasewalkCommand(invocation), new CommandFactory(invocation));
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command != CompletionCommand.class)
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .limit(1)
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    /** {@code help run} means {@code run --help}, and no argument at all means {@code --help}. */
    private static String[] withHelpAsOption(String[] arguments) {
        return arguments.length == 0 || arguments[0].equals("help")
                ? Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : arguments;
    }

    private static int runChecked(ParseResult parsed) {
        for (ParseResult level = parsed; level != null; level = level.subcommand()) {
            boolean json = level.hasMatchedOption("--json");
            boolean csv = level.hasMatchedOption("--csv");
            CommandLine command = level.commandSpec().commandLine();
            if (json && csv) {
                throw new ParameterException(command, "Give --json or --csv, not both.");
            }
            if ((json || csv) && level.hasSubcommand()) {
                throw new ParameterException(command, "Give --json or --csv after the last command word.");
            }
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static void layOutHelp(CommandLine command) {
        CommandLine.Model.UsageMessageSpec usage = command.getCommandSpec().usageMessage();
        usage.abbreviateSynopsis(true)
                .sortOptions(false)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading(usage.footer().length == 0 ? "" : "%nExamples:%n");
        command.getSubcommands().values().forEach(PhasewalkCommand::layOutHelp);
    }

    private static CommandException usageFailure(ParameterException usageError) {
        String message = String.valueOf(usageError.getMessage());
        if (usageError instanceof UnmatchedArgumentException unmatched) {
            if (!unmatched.isUnknownOption() && !unmatched.getUnmatched().isEmpty()) {
                boolean takesCommand =
                        !usageError.getCommandLine().getSubcommands().isEmpty();
                message = (takesCommand ? "Unknown command: '" : "Unexpected argument: '")
                        + unmatched.getUnmatched().get(0) + "'";
            }
            List<String> likely = unmatched.getSuggestions();
            message += likely.isEmpty() ? "" : ". Did you mean " + likely.get(0) + "?";
        }
        String command = usageError.getCommandLine().getCommandSpec().qualifiedName();
        return CommandException.badInput(message + "\nSee `" + command + " --help`.");
    }

    private static int report(Exception cause, Invocation invocation) {
        Terminal terminal = invocation.terminal();
        ExitStatus status = cause instanceof CommandException failure ? failure.status() : ExitStatus.UNAVAILABLE;
        if (status == ExitStatus.DONE) {
            return status.code();
        }
        if (cause instanceof CommandException || cause instanceof StackException) {
            terminal.error(String.valueOf(cause.getMessage()));
        } else if (invocation.environment().containsKey("PHASEWALK_DEBUG")) {
            StringWriter trace = new StringWriter();
            cause.printStackTrace(new PrintWriter(trace));
            terminal.error(trace.toString());
        } else {
            terminal.error("Unexpected " + cause + "\nSet PHASEWALK_DEBUG=1 to see where it arose.");
        }
        return status.code();
    }

    /** Hands the invocation to each command whose constructor takes it. */
    private record CommandFactory(Invocation invocation) implements CommandLine.IFactory {
        @Override
        public <K> K create(Class<K> type) throws Exception {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                if (List.of(constructor.getParameterTypes()).equals(List.of(Invocation.class))) {
                    return type.cast(constructor.newInstance(invocation));
                }
            }
            return CommandLine.defaultFactory().create(type);
        }
    }
}
