package dev.tipcast.domain.trip;

import java.util.Locale;
import java.util.Optional;

/** What a request's other values say against its duration, whose name seldom gives its unit. */
final class DurationDoubts {
    /** No car is this fast, while minutes that are read as seconds give several hundred. */
    private static final double FASTEST_MPH = 150;

    /** Minutes that are read as seconds are 60 times too short, which no rounding of the times explains. */
    private static final double MOST_TIMES_SHORTER = 20;

    private static final double SECONDS_PER_HOUR = 3600;

    private static final long TIMES = DerivedFields.bits(Field.PICKUP_DATETIME, Field.DROPOFF_DATETIME);

    private DurationDoubts() {}

    /** A remark for the answer's note. The draft is complete. */
    static Optional<String> remark(TripDraft trip) {
        double seconds = trip.numberOf(Field.TRIP_TIME_IN_SECS);
        double miles = trip.numberOf(Field.TRIP_DISTANCE);
        double byTheTimes = (trip.knownFields(TIMES) & DerivedFields.bits(Field.TRIP_TIME_IN_SECS)) != 0
                ? trip.numberOf(Field.DROPOFF_DATETIME) - trip.numberOf(Field.PICKUP_DATETIME)
                : Double.NaN;
        if (seconds > 0 && byTheTimes > seconds * MOST_TIMES_SHORTER) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "doubtful duration: read as %.0f seconds, but the times are %.0f seconds apart (is it in minutes?)",
                    seconds,
                    byTheTimes));
        }
        double mph = miles / seconds * SECONDS_PER_HOUR;
        return seconds > 0 && mph > FASTEST_MPH
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "doubtful speed: %.1f miles in %.0f seconds is %.0f mph (is the duration in minutes?)",
                        miles,
                        seconds,
                        mph))
                : Optional.empty();
    }
}
