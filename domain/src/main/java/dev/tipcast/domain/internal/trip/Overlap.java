package dev.tipcast.domain.internal.trip;

import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.Count;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What some trips share with those that a run learned from. Finds that chance explains count as none.
 *
 * @param sketches the indexes of those that found more
 * @param trained about how many of the trips the run learned from
 * @param sampled whether others among them cannot be told from those, because only a sample was recorded
 * @param checked whether most of the trips had the fields to be looked up by
 */
public record Overlap(Fingerprints fingerprints, Set<Integer> sketches, long trained, boolean sampled, boolean checked)
        implements Serializable {

    private record Lookup(int sketch, Sketch.Match match) {}

    /** Adds the search to a pass. Trips without a tip are passed over. */
    public static Supplier<Overlap> include(Pass<Trip> pass, Fingerprints fingerprints) {
        return pass.include(
                Count.<Lookup>summary()
                        .groupBy(Sketch.Match.class, Lookup::match)
                        .groupBy(Integer.class, Lookup::sketch)
                        .<Trip>from(trip -> lookUp(fingerprints, trip))
                        .where(trip -> trip.has(Field.TIP_AMOUNT)),
                counts -> of(fingerprints, counts));
    }

    private static Lookup lookUp(Fingerprints fingerprints, Trip trip) {
        int index = fingerprints.sketchFor(trip);
        return new Lookup(
                index,
                index < 0
                        ? Sketch.Match.NOT_FOUND
                        : fingerprints.sketches().get(index).match(trip));
    }

    private static Overlap of(Fingerprints fingerprints, Breakdown<Integer, Breakdown<Sketch.Match, Count>> counts) {
        Set<Integer> overlapping = new HashSet<>();
        double trained = 0;
        boolean sampled = false;
        for (int index = 0; index < fingerprints.sketches().size(); index++) {
            Sketch sketch = fingerprints.sketches().get(index);
            Breakdown<Sketch.Match, Count> matches = counts.get(index);
            long found = matches.get(Sketch.Match.FOUND).rows();
            long looked = found + matches.get(Sketch.Match.NOT_FOUND).rows();
            if (sketch.isBeyondChance(found, looked)) {
                overlapping.add(index);
                trained += (double) found / looked * matches.total().rows();
                sampled |= looked < matches.total().rows();
            }
        }
        long unchecked = counts.get(-1).total().rows();
        return new Overlap(
                fingerprints,
                overlapping,
                Math.round(trained),
                sampled,
                2 * unchecked <= counts.total().total().rows());
    }

    /** Whether the run did not learn from this trip. */
    public boolean isNew(Trip trip) {
        Lookup lookup = lookUp(fingerprints, trip);
        return lookup.match() == Sketch.Match.NOT_FOUND || !sketches.contains(lookup.sketch());
    }

    /** The share of other trips that is taken for training trips, and left out with them. */
    public double mistaken() {
        return sketches.stream()
                .mapToDouble(index -> fingerprints.sketches().get(index).chance())
                .max()
                .orElse(0);
    }
}
