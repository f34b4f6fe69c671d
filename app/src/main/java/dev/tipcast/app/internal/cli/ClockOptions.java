package dev.tipcast.app.internal.cli;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.fault.Spelling;
import dev.tipcast.domain.trip.ColumnMeaning;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which clock times are on, in files and in requests. */
final class ClockOptions {
    private static final Pattern AMERICAN_ZONE =
            Pattern.compile("[ecmp][sd]?t|(eastern|central|mountain|pacific)(standard|daylight)?(time)?");
    private static final Map<Character, String> CITIES =
            Map.of('e', "America/New_York", 'c', "America/Chicago", 'm', "America/Denver", 'p', "America/Los_Angeles");

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description =
                    "The city's time zone, such as America/Chicago, for trips across a change of the clocks. Default: the layout's, or New York's.")
    @Nullable
    String timeZone;

    @Option(
            names = "--utc",
            description =
                    "The times really are UTC, or at the offset that they carry: convert them to the city's clock.")
    boolean utc;

    Optional<ZoneId> city() {
        return Optional.ofNullable(timeZone).map(ClockOptions::zone);
    }

    /** A city's name will do in any letter case, and without its continent. */
    private static ZoneId zone(String given) {
        String wanted = ColumnMeaning.key(given);
        List<String> regions = ZoneId.getAvailableZoneIds().stream().sorted().toList();
        try {
            return ZoneId.of(given);
        } catch (DateTimeException e) {
            return regions.stream()
                    .filter(id -> !id.matches(".*\\d.*"))
                    .filter(id -> ColumnMeaning.key(id).equals(wanted)
                            || ColumnMeaning.key(id.substring(id.lastIndexOf('/') + 1))
                                    .equals(wanted))
                    .findFirst()
                    .map(ZoneId::of)
                    .orElseThrow(() ->
                            new InputFault("--time-zone cannot be '" + given + "'. " + advice(given, regions), e));
        }
    }

    private static String advice(String given, List<String> regions) {
        String wanted = ColumnMeaning.key(given);
        if (AMERICAN_ZONE.matcher(wanted).matches()) {
            return "Did you mean '" + CITIES.get(wanted.charAt(0)) + "'? A city's zone knows when its clocks change.";
        }
        return Spelling.nearest(given, regions).isPresent()
                ? Spelling.advice(given, regions)
                : "Give a zone such as America/Chicago.";
    }
}
