package dev.tipcast.app;

import dev.tipcast.domain.fault.InputFault;
import java.io.File;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.AutoComplete.GenerateCompletion;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line's entry point. */
@Command(
        name = "tipcast",
        description = "Turns raw taxi trip files into tip models that can be trusted and shipped.",
        mixinStandardHelpOptions = true,
        versionProvider = Versions.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Exit codes: 0 success, 2 a fault in the input or the call, 3 a threshold was",
            "missed, 1 anything else.",
            "",
            "Example:",
            "  tipcast run"
        })
public final class Tipcast {
    private Tipcast() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        Launch.exit(run(Console.system(), args, console -> takeOverProcess(console, isVerbose(args))));
    }

    static int run(Console console, String... args) {
        return run(console, args, unused -> {});
    }

    private static int run(Console raw, String[] args, Consumer<Console> prepare) {
        Secrets secrets = Secrets.of(List.of(args), raw.environment());
        try (StatusLine status = new StatusLine(raw.err())) {
            Console console = (raw.terminal() ? raw.showing(status) : raw).hiding(secrets);
            prepare.accept(console);
            int exitCode = execute(console, args);
            boolean lost = console.out().checkError();
            // A closed pipe, as after `| head`, needs no words.
            if (lost && new File("/dev/stdout").isFile()) {
                console.err().println("error: The result could not be written in full. Check the disk's free space.");
            }
            console.err().flush();
            return lost && exitCode == 0 ? Failures.OTHER : exitCode;
        }
    }

    private static int execute(Console console, String[] args) {
        try {
            return commandLine(console, args)
                    .setOut(console.out())
                    .setErr(console.err())
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((fault, unused) -> showMisuse(fault))
                    .setExecutionExceptionHandler(
                            (failure, command, parsed) -> Failures.show(failure, console.err(), isVerbose(args)))
                    .execute(args);
        } catch (VirtualMachineError | LinkageError failure) {
            return Failures.show(failure, console.err(), isVerbose(args));
        }
    }

    /** Describing a command to picocli takes reflection and time, so a call that names one gets that one alone. */
    private static CommandLine commandLine(Console console, String[] args) {
        List<Object> all = Stream.of(
                        TrainingWiring.commands(console),
                        IngestionWiring.commands(console),
                        ReportWiring.commands(console),
                        ShippingWiring.commands(console))
                .flatMap(List::stream)
                .toList();
        CommandLine root = new CommandLine(new Tipcast());
        for (Object command : all) {
            Command declared = command.getClass().getAnnotation(Command.class);
            if (args.length > 0 && declared != null && declared.name().equals(args[0])) {
                return root.addSubcommand(command);
            }
        }
        all.forEach(root::addSubcommand);
        return root.addSubcommand(new Completion()).addSubcommand(new HelpCommand());
    }

    @Command(
            name = "completion",
            description = "Print a script that completes commands in bash and zsh.",
            footer = {"", "Example:", "  source <(tipcast completion)"})
    private static final class Completion extends GenerateCompletion {}

    private static int showMisuse(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        PrintWriter err = command.getErr();
        if (!command.getSubcommands().isEmpty() && "Missing required subcommand".equals(fault.getMessage())) {
            command.usage(err);
            return Failures.INPUT_FAULT;
        }
        err.println("error: " + (fault.getCause() instanceof InputFault cause ? cause : fault).getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return Failures.INPUT_FAULT;
    }

    private static boolean isVerbose(String[] args) {
        return List.of(args).contains("--verbose");
    }

    private static void takeOverProcess(Console console, boolean verbose) {
        Launch.routeLibraryOutput(verbose, console);
        // When one of Spark's own threads dies for lack of memory, the job would wait for it for ever.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            if (failure instanceof OutOfMemoryError) {
                Runtime.getRuntime().halt(Failures.show(failure, console.err(), verbose));
            } else if (verbose) {
                failure.printStackTrace(console.err());
            }
        });
    }
}
