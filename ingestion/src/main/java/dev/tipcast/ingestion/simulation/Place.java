package dev.tipcast.ingestion.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * A zone that simulated trips start or end in.
 *
 * @param popularity its relative share of trips
 * @param generosity what it adds to the log odds of a tip
 */
record Place(String zone, double latitude, double longitude, double popularity, double generosity, District district) {
    private static final List<Place> ALL = load();
    private static final double[] POPULARITY =
            ALL.stream().mapToDouble(Place::popularity).toArray();
    private static final double MILES_PER_DEGREE = 69.1;
    private static final double MILES_PER_DEGREE_EAST = 52.4;

    enum District {
        MIDTOWN,
        MANHATTAN,
        UPTOWN,
        OUTER,
        JFK,
        LAGUARDIA
    }

    static Place pick(Dice dice) {
        return ALL.get(dice.weighted(POPULARITY));
    }

    /** Most trips are short, unless they start at an airport. */
    Place pickDestination(Dice dice) {
        while (true) {
            Place other = pick(dice);
            double pull = isAirport() ? (other.isAirport() ? 0.02 : 1) : 0.02 + Math.exp(-milesTo(other) / 1.7);
            if (dice.chance(other.equals(this) ? pull / 2 : pull)) {
                return other;
            }
        }
    }

    /** A spot within the zone. */
    Place nearby(Dice dice) {
        return new Place(
                zone,
                Math.rint((latitude + 0.003 * dice.normal()) * 1e6) / 1e6,
                Math.rint((longitude + 0.003 * dice.normal()) * 1e6) / 1e6,
                popularity,
                generosity,
                district);
    }

    double milesTo(Place other) {
        double north = (other.latitude - latitude) * MILES_PER_DEGREE;
        double east = (other.longitude - longitude) * MILES_PER_DEGREE_EAST;
        return Math.sqrt(north * north + east * east);
    }

    boolean isAirport() {
        return district == District.JFK || district == District.LAGUARDIA;
    }

    boolean inManhattan() {
        return district != District.OUTER && !isAirport();
    }

    private static List<Place> load() {
        try (InputStream in = Objects.requireNonNull(Place.class.getResourceAsStream("places.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" ", -1))
                    .map(cells -> new Place(
                            cells[0],
                            Double.parseDouble(cells[1]),
                            Double.parseDouble(cells[2]),
                            Double.parseDouble(cells[3]),
                            Double.parseDouble(cells[4]),
                            District.valueOf(cells[5])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
