package dev.tipcast.app.internal.request;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.trip.Field;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Optional;
import java.util.zip.ZipException;

/** Jazzer's target for what {@code predict} and {@code serve} are sent. {@code .ci/fuzz} runs it. */
public final class RequestFuzzer implements RequestListener {
    private static final RequestNotation PLAIN = new RequestNotation(Notation.PLAIN, Optional.empty(), false);

    private int openArrays;

    private RequestFuzzer() {}

    /** Any bytes give trips, refusals or a fault, and every array that is begun is ended. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        RequestFuzzer listener = new RequestFuzzer();
        try {
            RequestStream.read(new ByteArrayInputStream(input), PLAIN, listener);
            assertThat(listener.openArrays).isZero();
            new TripRequest(input, PLAIN).forEachRemaining(listener::trip);
        } catch (InputFault | EOFException | ZipException refused) {
            assertThat(listener.openArrays).isBetween(0, 1);
        }
    }

    @Override
    public void trip(Request request) {
        assertThat(request.trip().number(Field.FARE_AMOUNT) < 0).isFalse();
    }

    @Override
    public void refusal(long line, String reason) {
        assertThat(reason).isNotBlank();
    }

    @Override
    public void startArray() {
        openArrays++;
    }

    @Override
    public void endArray() {
        openArrays--;
    }

    @Override
    public boolean goesOn(boolean idle) {
        return true;
    }
}
