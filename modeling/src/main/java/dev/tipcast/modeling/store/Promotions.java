package dev.tipcast.modeling.store;

import dev.tipcast.domain.storage.Locations;
import dev.tipcast.domain.storage.Storage;
import java.time.Instant;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A store's promotions. Each is a new numbered file and the last one counts, so nothing is ever replaced. */
record Promotions(Storage storage, String store) {
    private static final Pattern FILE = Pattern.compile("\\d{6}-.+\\.json");

    /** The id of the promoted run. */
    Optional<String> current() {
        return last().map(file -> Document.PROMOTION.read(
                storage,
                Locations.child(folder(), file),
                json -> json.get("run").text()));
    }

    void add(String run, Instant now) {
        int number = last().map(file -> Integer.parseInt(file.substring(0, 6))).orElse(0) + 1;
        storage.create(
                Locations.child(folder(), String.format(Locale.ROOT, "%06d-%s.json", number, run)),
                Document.PROMOTION.write(Nodes.object().put("run", run).put("at", now.toString())));
    }

    private Optional<String> last() {
        return storage.list(folder()).stream().filter(FILE.asMatchPredicate()).max(Comparator.naturalOrder());
    }

    private String folder() {
        return Locations.child(store, "promotions");
    }
}
