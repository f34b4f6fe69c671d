package dev.tipcast.app;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command takes. */
final class CommonOptions {
    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(names = "--verbose", description = "Show Spark's log, and the stack trace of a fault.")
    boolean verbose;

    @Option(names = "--master", paramLabel = "URL", description = "Spark's master. Default: all local cores.")
    @Nullable
    String master;

    @Option(names = "--conf", paramLabel = "KEY=VALUE", description = "A Spark or Hadoop setting. Repeatable.")
    Map<String, String> conf = new LinkedHashMap<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
