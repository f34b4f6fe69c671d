package dev.tipcast.app.internal.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** What the caller of the models knows about a trip. */
final class KnownOption {

    @Option(
            names = "--known",
            paramLabel = "FIELDS",
            description =
                    "Show the models only this of each trip: at_pickup, before_paying, everything, or fields and own columns with commas between.")
    List<String> names = new ArrayList<>();
}
