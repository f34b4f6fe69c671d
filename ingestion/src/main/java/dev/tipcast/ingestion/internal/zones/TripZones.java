package dev.tipcast.ingestion.internal.zones;

import dev.tipcast.domain.internal.trip.Zone;
import dev.tipcast.domain.internal.trip.Zones;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.TripDraft;
import dev.tipcast.ingestion.internal.detect.Source;
import dev.tipcast.ingestion.internal.detect.TripDecoder;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.format.RowCursor;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** What the first rows of the trips show about their zones, to hold a file of zones against. */
final class TripZones {
    private static final Set<Field> ENDS = Set.of(Field.PICKUP_ZONE, Field.DROPOFF_ZONE);

    /** Zones that match nothing would otherwise open every file. Those that are tried are spread over the input. */
    private static final int MOST_SOURCES = 24;

    /** Of each source, read on the driver. So many trips reach every busy zone. */
    private static final int MOST_ROWS = 10_000;

    private static final int EXAMPLES = 3;

    private final List<Source> sources;
    private final Configuration configuration;

    /** Without sources, as for a caller's own table, nothing is known. */
    TripZones(List<Source> sources, Configuration configuration) {
        this.sources = sources;
        this.configuration = configuration;
    }

    /** What all of them have in front of their zones, such as {@code CHI-}. */
    String prefix() {
        Set<String> prefixes = sources.stream()
                .flatMap(source -> ENDS.stream().flatMap(end -> source.columns().of(end).stream()))
                .map(binding -> binding.meaning().prefix())
                .collect(Collectors.toSet());
        return prefixes.size() == 1 ? prefixes.iterator().next() : "";
    }

    /**
     * Why these zones are of no use to the trips, in a clause. It stops at the first trip that they match.
     *
     * @param asked whether the user gave them, and so expects the trips to have zones
     */
    Optional<String> mismatch(Zones zones, boolean asked) {
        Set<String> others = new LinkedHashSet<>();
        int step = sources.size() / MOST_SOURCES + 1;
        for (int i = 0; i < sources.size(); i += step) {
            if (matchesAny(sources.get(i), zones, others)) {
                return Optional.empty();
            }
        }
        if (!others.isEmpty()) {
            Stream<String> ids =
                    Stream.concat(zones.names().zones().stream().map(Zone::id), zones.outlines().keySet().stream());
            return Optional.of("its ids are such as " + examples(ids)
                    + ", and the first trips of each input have zones such as " + examples(others.stream()));
        }
        boolean drawnOverCells = !zones.outlines().isEmpty()
                && sources.stream().anyMatch(source -> source.fields().contains(Field.PICKUP_LATITUDE));
        return asked && !sources.isEmpty() && !drawnOverCells
                ? Optional.of("the first trips of each input have no zones")
                : Optional.empty();
    }

    private boolean matchesAny(Source source, Zones zones, Set<String> others) {
        if (Collections.disjoint(source.fields(), ENDS)) {
            return false;
        }
        FileTable table = source.table();
        TripDecoder decoder = source.decoder(ENDS);
        try (RowCursor rows = table.open(table.head(), decoder.columnsRead(), configuration)) {
            for (int count = 0; count < MOST_ROWS && rows.next(); count++) {
                TripDraft trip = decoder.decode(rows);
                for (Field end : List.of(Field.PICKUP_ZONE, Field.DROPOFF_ZONE)) {
                    String code = trip.codeOf(end);
                    if (code != null && others.add(code) && knows(zones, code)) {
                        return true;
                    }
                }
            }
        } catch (IOException | RuntimeException e) {
            throw table.blob().unreadable(e);
        }
        return false;
    }

    private static boolean knows(Zones zones, String code) {
        return zones.names().find(code).isPresent() || zones.outlines().containsKey(code);
    }

    private static String examples(Stream<String> codes) {
        return codes.distinct().limit(EXAMPLES).collect(Collectors.joining(", "));
    }
}
