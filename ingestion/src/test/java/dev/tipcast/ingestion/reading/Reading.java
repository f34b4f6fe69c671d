package dev.tipcast.ingestion.reading;

import dev.tipcast.domain.input.SourceFile;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;

/** All that the reader does, without Spark: the trips and problems of every row. */
record Reading(List<SourceFile> files, List<Trip> trips, List<String> problems, List<String> warnings) {
    static final Configuration CONFIGURATION = new Configuration();
    static final PartRunner HERE = new PartRunner() {
        @Override
        public <R extends Serializable> List<R> each(List<Table.Part> parts, Job<R> job) {
            return parts.stream().map(part -> job.on(part, CONFIGURATION)).toList();
        }
    };

    static Reading of(String... inputs) {
        return with(ReadOptions.builder(), inputs);
    }

    static Reading with(ReadOptions.Builder builder, String... inputs) {
        ReadOptions options = builder.build();
        ColumnMapping mapping = options.columns().map(ColumnMapping::load).orElse(ColumnMapping.BUILT_IN);
        Notices notices = new Notices();
        List<Source> sources = new Survey(options, mapping, CONFIGURATION, notices, HERE).sources(List.of(inputs));
        Reading reading = new Reading(
                sources.stream().map(Source::describe).toList(),
                new ArrayList<>(),
                new ArrayList<>(),
                notices.warnings());
        Piece.of(sources).forEach(reading::add);
        return reading;
    }

    List<Object> values(Field field) {
        return trips.stream().map(trip -> trip.value(field)).collect(Collectors.toList());
    }

    private void add(Piece piece) {
        Source source = piece.source();
        TripDecoder decoder =
                new TripDecoder(source.columns(), source.folderValues(), source.notation(), EnumSet.allOf(Field.class));
        try (Records records = source.table().open(piece.part(), decoder.columnsRead(), CONFIGURATION)) {
            while (records.next()) {
                trips.add(decoder.decode(records).toTrip());
                Optional.ofNullable(decoder.problem())
                        .ifPresent(problem -> problems.add(records.line() + ": " + problem));
            }
        } catch (IOException | RuntimeException e) {
            throw source.table().blob().unreadable(e);
        }
    }
}
