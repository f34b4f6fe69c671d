package dev.tipcast.domain.internal.run;

import dev.tipcast.domain.input.CleanTrips;
import dev.tipcast.domain.input.RawTrips;
import dev.tipcast.domain.input.SourceFile;
import dev.tipcast.domain.input.TripCleaner;
import dev.tipcast.domain.internal.notice.Notice;
import dev.tipcast.domain.internal.notice.NoticeKind;
import dev.tipcast.domain.internal.trip.CodeTotals;
import dev.tipcast.domain.internal.trip.HeldTrips;
import dev.tipcast.domain.run.RunRequest;
import dev.tipcast.domain.trip.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A run's clean training and test trips, which may be cached until it is closed.
 *
 * @param codes of the training trips
 */
record TrainingTrips<T>(CleanTrips<T> train, Optional<CleanTrips<T>> test, CodeTotals codes, List<Runnable> releases)
        implements AutoCloseable {

    /** Finds the files, which is quick and shows most faults. The result reads and cleans them. */
    static <T> Supplier<TrainingTrips<T>> open(
            TrainingInput<T> input, TripCleaner<T> cleaner, RunRequest request, List<String> ownColumns) {
        RawTrips<T> train = input.train().open(!ownColumns.isEmpty());
        TripChecks.requireColumns(train, ownColumns, request.inputs());
        InputChecks.requireTips(train, request.inputs());
        TripChecks.requireTimes(train.trips(), request);
        Optional<RawTrips<T>> test = input.test().map(trips -> trips.open(!ownColumns.isEmpty()));
        test.ifPresent(raw -> InputChecks.requireTips(raw, request.testInputs()));
        return () -> {
            List<Runnable> releases = new ArrayList<>();
            try {
                HeldTrips<T> held = cleaner.cleanAndHold(train, request.rules());
                releases.add(held.release());
                InputChecks.requireKept(held.clean(), request.inputs());
                TripChecks.requireEnough(held.clean(), request);
                Optional<HeldTrips<T>> heldTest = test.map(raw -> cleaner.cleanAndHold(raw, request.rules()));
                heldTest.ifPresent(trips -> {
                    releases.add(trips.release());
                    InputChecks.requireKept(trips.clean(), request.testInputs());
                });
                return new TrainingTrips<>(held.clean(), heldTest.map(HeldTrips::clean), held.codes(), releases);
            } catch (Exception failure) { // Spark throws checked exceptions without declaring them.
                releases.forEach(Runnable::run);
                throw failure;
            }
        };
    }

    @Override
    public void close() {
        releases.forEach(Runnable::run);
    }

    Map<String, String> tableVersions() {
        Map<String, String> versions = new LinkedHashMap<>();
        Stream.concat(Stream.of(train), test.stream())
                .flatMap(trips -> trips.inspection().files().stream())
                .forEach(file -> file.version().ifPresent(version -> versions.put(file.location(), version)));
        return versions;
    }

    boolean simulated() {
        return train.trips().simulated()
                || test.map(trips -> trips.trips().simulated()).orElse(false);
    }

    List<Notice> notices(Collection<Field> used) {
        List<Notice> notices = new ArrayList<>(train.inspection().notices());
        HeavyDrops.in(train.inspection(), "training").ifPresent(notices::add);
        test.ifPresent(trips -> {
            notices.addAll(trips.inspection().notices());
            HeavyDrops.in(trips.inspection(), "test").ifPresent(notices::add);

            InputChecks.absentFields("The test trips", trips.trips(), used).ifPresent(notices::add);
            Set<String> trainedOn = train.inspection().files().stream()
                    .map(SourceFile::location)
                    .collect(Collectors.toSet());
            // With pickup times, the copies are found and kept out of training.
            trips.inspection().files().stream()
                    .map(SourceFile::location)
                    .filter(file -> trainedOn.contains(file) && !trips.trips().has(Field.PICKUP_DATETIME))
                    .findFirst()
                    .ifPresent(file -> notices.add(NoticeKind.FILE_IN_BOTH.of(file)));
        });
        return notices;
    }
}
