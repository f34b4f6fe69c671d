package dev.tipcast.app.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dagger.Lazy;
import dev.tipcast.app.internal.process.Failures;
import dev.tipcast.app.internal.request.PredictionProtocol;
import dev.tipcast.app.internal.request.Request;
import dev.tipcast.app.internal.request.RequestListener;
import dev.tipcast.app.internal.request.RequestNotation;
import dev.tipcast.app.internal.request.RequestStream;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.storage.Locations;
import dev.tipcast.domain.store.ModelStore;
import jakarta.inject.Inject;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "predict",
        description = {
            "Predict tips for trips in JSON or CSV, without Spark.",
            "Each line of JSON or row of CSV gets one line of JSON back, and an array gets an array. An id comes back with its answer. A trip that cannot be"
                    + " read keeps its place, with the reason, and makes the exit code 2."
        },
        footer = {
            "",
            "Example:",
            "  echo '{\"fare_amount\": 12.5, \"payment_type\": \"CRD\"}' |",
            "    tipcast predict --model tipcast-runs"
        })
final class PredictCommand extends TipcastCommand {
    private static final int FAULTS_SHOWN = 10;

    private static final int TRIPS_BETWEEN_FLUSHES = 1024;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A local file of JSON lines, a JSON array, or CSV with a header. Default: standard input.")
    String file = "-";

    @Mixin
    ModelOption model;

    @Mixin
    NotationOptions written;

    @Option(names = "--explain", description = "Add each feature's contribution to each prediction.")
    boolean explain;

    @Mixin
    QuantilesOption quantiles;

    private final Lazy<ModelStore> store;

    @Inject
    PredictCommand(Lazy<ModelStore> store) {
        this.store = store;
    }

    @Override
    int execute() throws IOException {
        PredictionProtocol answers =
                new PredictionProtocol(store.get().load(model.location)).withQuantiles(quantiles.levels());
        RequestNotation notation = new RequestNotation(written.notation(), written.clock.city(), written.clock.utc);
        Printer printer = new Printer(answers);
        try (InputStream in = file.equals("-") ? console.in() : open(file)) {
            RequestStream.read(in, notation, printer);
        } catch (EOFException | ZipException e) {
            throw new InputFault("The trips are a truncated or damaged gzip file: download or copy it again.", e);
        }
        if (console.out().checkError()) {
            return Failures.OTHER;
        }
        if (printer.faults > FAULTS_SHOWN) {
            console.err().println("error: " + printer.faults + " lines in all could not be read.");
        }
        return printer.faults == 0 ? 0 : Failures.INPUT_FAULT;
    }

    private static InputStream open(String file) {
        try {
            return new FileInputStream(file);
        } catch (FileNotFoundException e) {
            throw new InputFault(
                    Locations.withoutCredentials(file)
                            + (new File(file).exists()
                                    ? " cannot be read as a file."
                                    : " does not exist on this machine.")
                            + " predict takes one local file; 'score' takes folders, tables and storage URIs.",
                    e);
        }
    }

    /** Prints each answer as soon as it is known. */
    private final class Printer implements RequestListener {
        private final PredictionProtocol answers;
        private boolean inArray;
        private boolean first;
        private long steps;
        private long faults;

        Printer(PredictionProtocol answers) {
            this.answers = answers;
        }

        @Override
        public void trip(Request request) {
            print(answers.answer(request, explain));
        }

        @Override
        public void refusal(long line, String reason) {
            String shown = Control.onCommandLine(reason);
            print(PredictionProtocol.refusal(shown));
            if (++faults <= FAULTS_SHOWN) {
                console.err().println("error: line " + line + ": " + shown);
            }
        }

        @Override
        public void startArray() {
            console.out().print("[");
            inArray = true;
            first = true;
        }

        @Override
        public void endArray() {
            console.out().print("]\n");
            inArray = false;
        }

        /** Checking flushes: at once for a caller who waits, and only now and then for a file. */
        @Override
        public boolean goesOn(boolean idle) {
            return !((idle || ++steps % TRIPS_BETWEEN_FLUSHES == 0)
                    && console.out().checkError());
        }

        private void print(JsonNode answer) {
            console.out().print(inArray ? (first ? "" : ",") + answer : answer + "\n");
            first = false;
        }
    }
}
