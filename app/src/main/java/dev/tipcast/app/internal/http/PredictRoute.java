package dev.tipcast.app.internal.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tipcast.app.internal.request.PredictionProtocol;
import dev.tipcast.app.internal.request.RequestNotation;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.fault.Spelling;
import dev.tipcast.domain.internal.forecast.Quantiles;
import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** {@code POST /predict}: takes in a request if there is room for it, and streams its answers. */
record PredictRoute(Serving serving, RequestNotation notation, Workload workload, Logs logs) {
    private static final List<String> PARAMETERS = List.of("explain", "quantiles", "trial");
    private static final String IGNORED_HEADER = "Tipcast-Ignored";
    private static final int MAX_BODY = 1 << 20;

    /** What a request costs beside its body. */
    private static final int OVERHEAD_BYTES = 8 << 10;

    private static final String BUSY = "The server is busy. Try again in a moment, or send fewer trips at a time.";
    private static final String TOO_LARGE = "The body is larger than 1 MiB. Send fewer trips at a time.";

    void answer(Call call) {
        checkParameters(call);
        boolean explain = flag(call, "explain");
        boolean trial = flag(call, "trial");
        List<String> levels = call.parameter("quantiles");
        double[] quantiles = levels.isEmpty() ? new double[0] : Quantiles.parse(String.join(",", levels));
        Workload.Share share = workload.newShare();
        call.whenEnded(share::release);
        if (call.announcedLength() > MAX_BODY) {
            call.refuse(413, TOO_LARGE);
        } else if (!share.grow(OVERHEAD_BYTES)) {
            call.refuse(503, BUSY);
        } else {
            call.read(new Body(call, share, request -> {
                // One run answers the whole request, whatever is promoted meanwhile.
                ServedRun run = serving.current();
                call.with(Routes.RUN_HEADER, run.id());
                PredictionProtocol protocol =
                        levels.isEmpty() ? run.protocol() : run.protocol().withQuantiles(quantiles);
                call.stream(new Answers(request, notation, asked -> {
                    ObjectNode answer = protocol.answer(asked, explain);
                    if (!trial) {
                        serving.metrics().countPrediction(run, asked.trip(), answer);
                        logs.prediction(run, asked.trip(), answer);
                    }
                    return answer;
                }));
            }));
        }
    }

    /** A misspelt name would get another answer than was meant. Others may be a proxy's, so they are only named. */
    private static void checkParameters(Call call) {
        List<String> unknown = call.parameterNames().stream()
                .filter(name -> !PARAMETERS.contains(name))
                .toList();
        for (String name : unknown) {
            if (Spelling.nearest(name, PARAMETERS).isPresent()) {
                throw new InputFault(
                        "The query parameter '" + name + "' is not known. " + Spelling.advice(name, PARAMETERS));
            }
        }
        if (!unknown.isEmpty()) {
            call.with(
                    IGNORED_HEADER,
                    unknown.stream()
                            .map(name -> URLEncoder.encode(name, StandardCharsets.UTF_8))
                            .collect(Collectors.joining(", ")));
        }
    }

    private static boolean flag(Call call, String name) {
        boolean on = false;
        for (String value : call.parameter(name)) {
            on |= switch (value.toLowerCase(Locale.ROOT)) {
                case "", "true", "1", "yes", "on" -> true;
                case "false", "0", "no", "off" -> false;
                default -> throw new InputFault(name + ": '" + value + "' is not understood. Give true or false.");
            };
        }
        return on;
    }

    /** Bytes are charged as they arrive, so a client that announces much and stalls holds nothing. */
    private static final class Body implements Call.BodyReader {
        private final Call call;
        private final Workload.Share share;
        private final Consumer<byte[]> then;
        private ByteArrayOutputStream received = new ByteArrayOutputStream();

        Body(Call call, Workload.Share share, Consumer<byte[]> then) {
            this.call = call;
            this.share = share;
            this.then = then;
        }

        @Override
        public boolean take(byte[] bytes, int length) {
            boolean tooLarge = received.size() + length > MAX_BODY;
            if (!tooLarge && share.grow(length)) {
                received.write(bytes, 0, length);
                return true;
            }
            // Given back at once, so that of several large requests that arrive together some get through.
            received = new ByteArrayOutputStream(0);
            share.release();
            call.refuse(tooLarge ? 413 : 503, tooLarge ? TOO_LARGE : BUSY);
            return false;
        }

        @Override
        public void finish() {
            byte[] request = received.toByteArray();
            received = new ByteArrayOutputStream(0);
            then.accept(request);
        }
    }
}
