package dev.tipcast.modeling.store;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.storage.Locations;
import dev.tipcast.domain.storage.Storage;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A store's promotions. Each is a new numbered file and the last one counts, so nothing is ever replaced. */
record Promotions(Storage storage, String store) {
    private static final int MOST_ATTEMPTS = 1000;
    private static final int LOOKS_AT_A_CLAIM = 100;
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);
    private static final Pattern FILE = Pattern.compile("\\d{6}-.+\\.json");

    /** The id of the promoted run. */
    Optional<String> current() {
        return last().map(file -> Document.PROMOTION.read(
                storage,
                Locations.child(folder(), file),
                json -> json.get("run").text()));
    }

    /** The runs that were ever promoted, the latest promotion first. */
    List<String> history() {
        return files().sorted(Comparator.reverseOrder())
                .map(file -> file.substring("000000-".length(), file.length() - ".json".length()))
                .distinct()
                .toList();
    }

    /**
     * A file's name holds its run, so a second file, named by the number alone, keeps two promotions from taking one.
     *
     * @param wanted asked while the number is held, so that no other promotion comes between it and this one
     * @return its answer
     */
    boolean add(String run, Instant now, BooleanSupplier wanted) {
        int number = lastNumber();
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            number = Math.max(number, lastNumber()) + 1;
            String prefix = String.format(Locale.ROOT, "%06d", number);
            String claim = Locations.child(folder(), "." + prefix + ".claim");
            if (claim(claim)) {
                try {
                    // Another may have claimed this number, used it and let go of it meanwhile.
                    if (lastNumber() < number) {
                        if (!wanted.getAsBoolean()) {
                            return false;
                        }
                        storage.create(
                                Locations.child(folder(), prefix + "-" + run + ".json"),
                                Document.PROMOTION.write(
                                        Nodes.object().put("run", run).put("at", now.toString())));
                        return true;
                    }
                } finally {
                    storage.delete(claim);
                }
            } else if (awaitRelease(claim)) {
                number--;
            }
        }
        throw new InputFault("Too many promotions are under way in " + store + ". Try again.");
    }

    /** False for a claim that stays, as that of a process that was killed does. */
    private boolean awaitRelease(String claim) {
        for (int look = 0; look < LOOKS_AT_A_CLAIM; look++) {
            if (!storage.exists(claim)) {
                return true;
            }
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
        }
        return false;
    }

    private boolean claim(String file) {
        try {
            storage.create(file, new byte[0]);
            return true;
        } catch (InputFault refused) {
            if (Locations.isTaken(refused)) {
                return false;
            }
            throw refused;
        }
    }

    private int lastNumber() {
        return last().map(file -> Integer.parseInt(file.substring(0, 6))).orElse(0);
    }

    private Stream<String> files() {
        return storage.list(folder()).stream().filter(FILE.asMatchPredicate());
    }

    private Optional<String> last() {
        return files().max(Comparator.naturalOrder());
    }

    private String folder() {
        return Locations.child(store, "promotions");
    }
}
