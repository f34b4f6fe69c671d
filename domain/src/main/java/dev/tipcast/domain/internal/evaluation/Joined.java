package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.forecast.Prediction;
import dev.tipcast.domain.trip.Trip;

/**
 * What a log of predictions and the real tips have under one id.
 *
 * @param hasId false for the rows without one
 * @param answers the log's lines
 * @param tips the rows with a tip
 * @param tipsAgree whether those all have the same tip
 * @param run the run that gave the last answer; empty if the log does not say
 * @param answer the last one
 * @param trip the tip and the payment type
 */
public record Joined(
        boolean hasId, long answers, long tips, boolean tipsAgree, String run, Prediction answer, Trip trip) {

    /** The name of the caller's id, in a request, its answer and the log. */
    public static final String ID = "id";

    /** The log's name for the time of an answer. */
    public static final String LOGGED_AT = "logged_at";

    /** The log's name for the run that answered. */
    public static final String RUN = "run";

    /** Whether there is an answer, and one tip to hold it against. */
    public boolean matched() {
        return hasId && answers > 0 && tips > 0 && tipsAgree;
    }
}
