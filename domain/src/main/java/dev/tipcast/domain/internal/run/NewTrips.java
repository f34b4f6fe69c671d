package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.Inspection;
import dev.tipcast.domain.internal.evaluation.TripTables;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.summary.Count;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.trip.Fingerprints;
import dev.tipcast.domain.internal.trip.Overlap;
import dev.tipcast.domain.store.Provenance;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.Trips;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The clean trips that some runs did not learn from.
 *
 * @param <T> the engine's table
 * @param leftOut how many others there were
 * @param suspects the runs that seem, by their files' names, to have learned from trips that could not be left out
 */
record NewTrips<T>(CleanTrips<T> clean, long leftOut, List<Provenance> suspects, List<Notice> notices) {

    /** What the count of the trips that are left out is called, beside those of the cleaning rules. */
    private static final String TRAINING_TRIP = "training_trip";

    private static final int FEWEST = 1000;
    private static final double NOTABLE_SHARE = 0.05;

    /** The trips as they are. */
    static <T> NewTrips<T> all(CleanTrips<T> clean) {
        return new NewTrips<>(clean, 0, List.of(), List.of());
    }

    /** One pass to look for training trips, and if there are any, one to count the others. */
    static <T> NewTrips<T> of(CleanTrips<T> clean, List<Provenance> runs, TripTables<T> tables) {
        List<Provenance> recorded = runs.stream()
                .filter(run -> !run.fingerprints().sketches().isEmpty())
                .toList();
        List<Overlap> overlaps = Pass.forEach(
                tables.of(clean.trips(), List.of()),
                recorded,
                (pass, run) -> Overlap.include(pass, run.fingerprints()));
        List<Provenance> suspects = new ArrayList<>();
        List<Notice> notices = new ArrayList<>();
        Trips<T> others = clean.trips();
        for (Provenance run : runs) {
            Optional<Overlap> overlap =
                    recorded.contains(run) ? Optional.of(overlaps.get(recorded.indexOf(run))) : Optional.empty();
            if (overlap.filter(Overlap::checked).isEmpty()) {
                Optional<String> file =
                        TrainingFiles.firstAmong(clean.inspection().files(), run);
                file.ifPresent(named -> suspects.add(run));
                notices.add(file.map(named -> NoticeKind.TRAINED_ON_INPUT.of(run.run(), named))
                        .orElse(NoticeKind.TRAINING_TRIPS_BY_NAME.of(run.run())));
            }
            if (overlap.isPresent() && overlap.get().trained() > 0) {
                Overlap found = overlap.get();
                others = tables.where(others, Fingerprints.fields(), found::isNew);
                notices.add((found.sampled() ? NoticeKind.TRAINING_TRIPS_SAMPLED : NoticeKind.TRAINING_TRIPS)
                        .of(run.run(), found.trained(), clean.inspection().kept()));
                if (found.mistaken() > NOTABLE_SHARE) {
                    notices.add(NoticeKind.LOOKALIKES_LEFT_OUT.of(100 * found.mistaken(), run.run()));
                }
            }
        }
        if (overlaps.stream().allMatch(overlap -> overlap.trained() == 0)) {
            return new NewTrips<>(clean, 0, suspects, notices);
        }
        long kept =
                Pass.over(tables.of(others, List.of()), Count.<Trip>summary()).rows();
        long leftOut = clean.inspection().kept() - kept;
        Inspection account = Inspection.builder()
                .from(clean.inspection())
                .kept(kept)
                .putDropped(TRAINING_TRIP, leftOut)
                .build();
        return new NewTrips<>(new CleanTrips<>(others, account), leftOut, suspects, notices);
    }

    long rows() {
        return clean.inspection().kept();
    }

    /** Why a gate cannot go by these trips, if leaving out the training trips has left too few. */
    Optional<String> tooFew() {
        return leftOut > 0 && rows() < FEWEST
                ? Optional.of("without the training trips, " + Display.count(rows()) + " of the "
                        + Display.count(rows() + leftOut) + " trips are left, and " + Display.count(FEWEST)
                        + " are needed")
                : Optional.empty();
    }
}
