package dev.tipcast.app;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line's entry point. */
@Command(
        name = "tipcast",
        description = "Turns raw taxi trip files into tip models that can be trusted and shipped.",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "Example:", "  tipcast run"})
public final class Tipcast {
    private Tipcast() {}

    /** Runs one command and exits: 0 for success, 2 for a fault in the input or the call, 1 for anything else. */
    public static void main(String[] args) {
        System.exit(run(Console.system(), args));
    }

    static int run(Console console, String... args) {
        CommandLine commandLine = new CommandLine(new Tipcast());
        Stream.of(
                        TrainingWiring.commands(console),
                        IngestionWiring.commands(console),
                        ReportWiring.commands(console),
                        ShippingWiring.commands(console))
                .flatMap(List::stream)
                .forEach(commandLine::addSubcommand);
        try {
            return commandLine
                    .setOut(console.out())
                    .setErr(console.err())
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .execute(args);
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }
}
