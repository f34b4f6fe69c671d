package dev.tipcast.app;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.progress.Progress;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;

/** What all commands share: the common options, the wiring, progress, and how a failure is shown. */
abstract class TipcastCommand implements Callable<Integer> {
    final Console console;

    @Mixin
    CommonOptions options;

    TipcastCommand(Console console) {
        this.console = console;
    }

    /** Does the work and returns the exit code. */
    abstract int execute(Wiring wiring) throws IOException;

    /** The options for reading trip files. A command that reads them returns its own mixin. */
    InputOptions inputOptions() {
        return new InputOptions();
    }

    @Override
    public final Integer call() throws IOException {
        try {
            return execute(DaggerWiring.factory().create(console, options, inputOptions(), Progress.SILENT));
        } catch (InputFault fault) {
            console.err().println("error: " + fault.getMessage());
            return 2;
        }
    }
}
