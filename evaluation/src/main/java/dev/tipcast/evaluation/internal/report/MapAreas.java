package dev.tipcast.evaluation.internal.report;

import dev.tipcast.domain.internal.text.Display;
import dev.tipcast.domain.internal.trip.ZoneNames;
import dev.tipcast.evaluation.internal.profile.DataProfile;
import dev.tipcast.evaluation.internal.profile.ErrorProfile;
import dev.tipcast.evaluation.internal.profile.Errors;
import dev.tipcast.evaluation.internal.profile.Grid;
import dev.tipcast.evaluation.internal.profile.Places;
import dev.tipcast.evaluation.internal.profile.TipTotals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The areas of a map, zones or cells, with the trips that start and end in each. */
final class MapAreas {
    /** A rate over fewer trips is mostly noise. */
    static final int FEWEST_TRIPS = 20;

    /** The busiest are kept, so that a page stays under 3 MB. */
    static final int MOST_AREAS = 2_000;

    private final DataProfile data;
    private final Optional<ErrorProfile> errors;
    private final List<Places.End> ends;

    MapAreas(DataProfile data, Optional<ErrorProfile> errors) {
        this.data = data;
        this.errors = errors;
        this.ends = Arrays.stream(Places.End.values())
                .filter(end -> !tips(end).zones().groups().isEmpty()
                        || !tips(end).grid().cells(0).isEmpty())
                .toList();
    }

    /** Those that the trips have, in the order of each area's visits. */
    List<Places.End> ends() {
        return ends;
    }

    /** What happened at one end of the trips, in one area. */
    record Visits(@Nullable TipTotals tips, @Nullable Errors errors) {
        double trips() {
            return tips == null ? 0 : (double) tips.all().trips();
        }
    }

    record Area(String name, List<double[]> rings, List<Visits> ends) {
        double trips() {
            return ends.stream().mapToDouble(Visits::trips).sum();
        }
    }

    /** Busiest first. Zones of one name and borough are one area, which gives those without an outline a place. */
    List<Area> zones() {
        ZoneNames names = data.zones().names();
        Map<String, List<double[]>> rings = new TreeMap<>();
        data.zones()
                .outlines()
                .forEach((id, outline) -> rings.computeIfAbsent(names.label(id), absent -> new ArrayList<>())
                        .addAll(outline));
        List<Map<String, TipTotals>> tips = ends.stream()
                .map(end -> tips(end).zones().regrouped(names::label).groups())
                .toList();
        List<Map<String, Errors>> wrong = ends.stream()
                .map(end -> errors(end)
                        .map(places -> places.zones().regrouped(names::label).groups())
                        .orElse(Map.of()))
                .toList();
        return areas(rings.keySet(), tips, wrong, name -> name, name -> rings.getOrDefault(name, List.of()));
    }

    /** The finest cells that fit a page, and of which those with enough trips hold most trips. */
    List<Area> cells() {
        int finest = Stream.concat(
                        ends.stream().map(end -> tips(end).grid().doublings()),
                        ends.stream()
                                .flatMap(end -> errors(end).stream())
                                .map(places -> places.grid().doublings()))
                .reduce(0, Math::max);
        List<Area> cells = cells(finest);
        for (int doublings = finest + 1; doublings <= finest + 2; doublings++) {
            List<Area> drawn = cells.subList(0, Math.min(MOST_AREAS, cells.size()));
            List<Area> full = drawn.stream()
                    .filter(cell -> cell.trips() >= 2 * FEWEST_TRIPS * ends.size())
                    .toList();
            if (trips(full) >= 0.8 * trips(cells) && trips(drawn) >= 0.98 * trips(cells)) {
                break;
            }
            cells = cells(doublings);
        }
        return cells;
    }

    private List<Area> cells(int doublings) {
        return areas(
                Set.of(),
                ends.stream().map(end -> tips(end).grid().cells(doublings)).toList(),
                ends.stream()
                        .map(end -> errors(end)
                                .map(places -> places.grid().cells(doublings))
                                .orElse(Map.of()))
                        .toList(),
                MapAreas::name,
                cell -> List.of(cell.ring()));
    }

    private static String name(Grid.Cell cell) {
        double[] ring = cell.ring();
        return Display.fixed((ring[1] + ring[5]) / 2, 3) + ", " + Display.fixed((ring[0] + ring[4]) / 2, 3);
    }

    private <K> List<Area> areas(
            Set<K> evenWithoutTrips,
            List<Map<K, TipTotals>> tips,
            List<Map<K, Errors>> wrong,
            Function<K, String> name,
            Function<K, List<double[]>> rings) {
        return Stream.concat(evenWithoutTrips.stream(), tips.stream().flatMap(byArea -> byArea.keySet().stream()))
                .distinct()
                .map(key -> new Area(
                        name.apply(key),
                        rings.apply(key),
                        IntStream.range(0, ends.size())
                                .mapToObj(end -> new Visits(
                                        tips.get(end).get(key), wrong.get(end).get(key)))
                                .toList()))
                .sorted(Comparator.comparingDouble(Area::trips).reversed().thenComparing(Area::name))
                .toList();
    }

    private Places<TipTotals> tips(Places.End end) {
        return end == Places.End.PICKUP ? data.trips().pickups : data.trips().dropoffs;
    }

    private Optional<Places<Errors>> errors(Places.End end) {
        return errors.map(profile -> end == Places.End.PICKUP ? profile.pickups : profile.dropoffs);
    }

    static double trips(List<Area> areas) {
        return areas.stream().mapToDouble(Area::trips).sum();
    }
}
