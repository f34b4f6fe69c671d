package dev.tipcast.features;

import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.feature.EncodedColumn;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.notice.Notices;
import dev.tipcast.domain.internal.summary.Breakdown;
import dev.tipcast.domain.internal.summary.Count;
import dev.tipcast.domain.internal.summary.Mergeable;
import dev.tipcast.domain.internal.summary.Pass;
import dev.tipcast.domain.internal.summary.Summary;
import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.trip.Fingerprints;
import dev.tipcast.domain.trip.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** What one pass over the split trips learns: each feature's values on the training trips, leaks, copies and fingerprints. */
final class TrainingSurvey {
    private final List<Supplier<FeatureSurvey>> features = new ArrayList<>();
    private final List<Supplier<LeakCheck>> leaks = new ArrayList<>();
    private final Supplier<Breakdown<KeyedTrips.Repeat, Count>> repeats;
    private final Supplier<Fingerprints> fingerprints;

    /** The input's fields, and about how many trips are for training or validation, and for testing. */
    record Expected(Set<Field> fields, long learned, long tested) {}

    /** The place is null for a trip that is left out. */
    private record Sorted(
            KeyedTrips.Repeat repeat, @Nullable Placed placed) {
        boolean isForTraining() {
            return placed != null && placed.part() == Part.TRAIN;
        }

        Placed kept() {
            return Objects.requireNonNull(placed);
        }
    }

    /** Makes the pass. */
    TrainingSurvey(
            JavaRDD<KeyedTrips.Keyed> trips,
            Splitter splitter,
            Expected expected,
            List<FeatureDefinition> definitions) {
        Pass<Sorted> pass = new Pass<>();
        repeats = pass.include(
                Count.<Sorted>summary().groupBy(KeyedTrips.Repeat.class, Sorted::repeat), Function.identity());
        fingerprints = Fingerprints.include(
                pass,
                expected.fields(),
                sorted -> sorted.kept().trip(),
                new Fingerprints.Subset<>(
                        sorted -> sorted.placed() != null && sorted.placed().part() != Part.TEST, expected.learned()),
                new Fingerprints.Subset<>(
                        sorted -> sorted.placed() != null && sorted.placed().part() == Part.TEST, expected.tested()));
        for (FeatureDefinition feature : definitions) {
            features.add(onTraining(
                    pass,
                    Summary.of(
                            FeatureSurvey.class,
                            () -> new FeatureSurvey(feature),
                            (survey, sorted) -> survey.add(sorted.kept().trip()))));
            if (!feature.columns().isEmpty()) {
                leaks.add(onTraining(
                        pass,
                        Summary.of(LeakCheck.class, () -> new LeakCheck(feature), LeakCheck::add)
                                .from(Sorted::kept)));
            }
        }
        pass.run(RddRows.of(trips.map(keyed -> new Sorted(keyed.repeat(), splitter.place(keyed)))));
    }

    private static <S extends Mergeable<S>> Supplier<S> onTraining(Pass<Sorted> pass, Summary<Sorted, S> summary) {
        return pass.include(summary.where(Sorted::isForTraining), Function.identity());
    }

    /** @throws InputFault for a column that gives the tip away, or does not hold the numbers that it should */
    List<EncodedColumn> columns(int maxCategories) {
        leaks.forEach(check -> check.get().refuseLeak());
        return features.stream()
                .flatMap(survey -> survey.get().columns(maxCategories).stream())
                .toList();
    }

    Fingerprints fingerprints() {
        return fingerprints.get();
    }

    /** Of a sample, the counts of copies are scaled up to the whole input. */
    Notices notices(double share) {
        List<Notice> notices = new ArrayList<>();
        long copies = repeats.get().get(KeyedTrips.Repeat.COPY).rows();
        long tested = repeats.get().get(KeyedTrips.Repeat.COPY_OF_TEST_TRIP).rows();
        if (copies > 0) {
            notices.add(NoticeKind.COPIES.of(rows(copies, share)));
        }
        if (tested > 0) {
            notices.add(NoticeKind.COPIES_OF_TEST_TRIPS.of(rows(tested, share)));
        }
        features.forEach(survey -> survey.get().unreadableCells().ifPresent(notices::add));
        return new Notices(notices);
    }

    private static String rows(long count, double share) {
        String number = (share < 1 ? "About " : "") + Display.count(Math.round(count / share));
        return number + (number.equals("1") ? " row repeats" : " rows repeat");
    }
}
