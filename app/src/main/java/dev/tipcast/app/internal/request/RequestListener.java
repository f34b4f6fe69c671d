package dev.tipcast.app.internal.request;

/** Hears what a stream of requests holds, in order. */
public interface RequestListener {
    void trip(Request request);

    /** Stands in the place of a trip that could not be read. */
    void refusal(long line, String reason);

    /** The trips up to {@link #endArray} came in one array, as their answers then must. */
    void startArray();

    void endArray();

    /**
     * Called between trips. False stops the reading.
     *
     * @param idle whether nothing more has arrived yet, as when the caller waits for its answer
     */
    boolean goesOn(boolean idle);
}
