package dev.tipcast.features;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.internal.trip.CodeTotals;
import dev.tipcast.domain.trip.Trips;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/**
 * The trips that examples are made of: all, or of very many a seeded sample. The sample is drawn before anything is
 * shuffled or cached, so its cost does not grow with the input.
 *
 * @param share of the trips, in the sample
 * @param rows about how many that is
 * @param codes by which the sample also keeps trips of rare kinds
 */
record TripPool(Trips<Dataset<Row>> trips, double share, long rows, CodeTotals codes) {
    /** A value of a category keeps at least this many trips, if it has them. */
    private static final int MIN_TRIPS_OF_A_KIND = 100;

    /** Keeps a column of free text from filling the sample. */
    private static final int MAX_RARE_KINDS = 2000;

    private static final long DRAWS = 1L << 24;

    /** With 0 for {@code most}, all trips. */
    static TripPool of(CleanTrips<Dataset<Row>> clean, long most, CodeTotals codes) {
        long kept = clean.inspection().kept();
        return most > 0 && kept > most
                ? new TripPool(clean.trips(), (double) most / kept, most, codes)
                : new TripPool(clean.trips(), 1, kept, codes);
    }

    /** Whether a trip with this hash is not in the sample. */
    Column outside(Column hash) {
        return share < 1 ? functions.not(below(hash, share)) : lit(false);
    }

    /** Whether a trip with this hash is in the sample, or is kept for its rare kind. */
    Column drawn(Column hash) {
        if (share >= 1) {
            return lit(true);
        }
        Column wanted = below(hash, share);
        for (Map.Entry<Tier, List<String>> tier : rareKinds().entrySet()) {
            wanted = wanted.or(below(hash, tier.getKey().share())
                    .and(col(tier.getKey().field()).isInCollection(tier.getValue())));
        }
        return wanted;
    }

    private record Tier(String field, double share) {}

    private record Kind(String field, String value, long trips) {}

    private Map<Tier, List<String>> rareKinds() {
        List<Kind> kinds = new ArrayList<>();
        codes.byField()
                .forEach((field, totals) ->
                        totals.forEach((value, count) -> kinds.add(new Kind(field.id(), value, count))));
        return kinds.stream()
                .filter(kind -> kind.trips() < MIN_TRIPS_OF_A_KIND / share)
                .sorted(Comparator.comparingLong(Kind::trips)
                        .reversed()
                        .thenComparing(Kind::field)
                        .thenComparing(Kind::value))
                .limit(MAX_RARE_KINDS)
                .collect(Collectors.groupingBy(
                        kind -> new Tier(
                                kind.field(),
                                Math.min(1, nextPowerOfFour((double) MIN_TRIPS_OF_A_KIND / kind.trips()))),
                        Collectors.mapping(Kind::value, Collectors.toList())));
    }

    /** Few tiers keep the filter short. */
    private static double nextPowerOfFour(double share) {
        return Math.pow(4, Math.ceil(Math.log(share) / Math.log(4)));
    }

    private static Column below(Column hash, double share) {
        return hash.bitwiseAND(DRAWS - 1).lt((long) (share * DRAWS));
    }
}
