package dev.tipcast.domain.internal.evaluation;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.fault.Spelling;
import dev.tipcast.domain.feature.FeatureDefinition;
import dev.tipcast.domain.internal.forecast.View;
import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.domain.trip.DerivedFields;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.Trip;
import java.io.Serializable;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a caller knows about each trip.
 *
 * @param id a {@link View}'s, or the names as they were given, with commas between
 * @param label for a sentence, such as "at pickup"
 * @param columns those of the models' own columns that are known, in lower case
 */
public record KnownFields(String id, String label, Set<Field> fields, Set<String> columns) implements Serializable {

    /** The view, for models that read these own columns. */
    public static KnownFields of(View view, Collection<String> ownColumns) {
        return new KnownFields(view.id(), view.label(), view.fields(), Set.copyOf(ownColumns));
    }

    /**
     * All that these names say, and what follows from it. Empty without a name.
     *
     * @param names views, fields in any spelling, or the models' own columns; also several with commas between
     * @throws InputFault for any other name
     */
    public static Optional<KnownFields> parse(List<String> names, Collection<String> ownColumns) {
        List<String> each = names.stream()
                .flatMap(name -> Stream.of(name.split(",", -1)))
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .toList();
        Set<Field> fields = EnumSet.noneOf(Field.class);
        Set<String> columns = new HashSet<>();
        for (String name : each) {
            Optional<View> view = View.named(name.replace('-', '_'));
            if (view.isPresent() && each.size() == 1) {
                return Optional.of(of(view.get(), ownColumns));
            } else if (view.isPresent()) {
                fields.addAll(view.get().fields());
                columns.addAll(ownColumns);
            } else if (ownColumns.contains(name)) {
                columns.add(name);
            } else {
                fields.add(ColumnMeaning.ofName(name)
                        .orElseThrow(() -> unknown(name, ownColumns))
                        .field());
            }
        }
        return each.isEmpty()
                ? Optional.empty()
                : Optional.of(new KnownFields(
                        String.join(",", each),
                        "knowing only " + String.join(", ", each),
                        DerivedFields.complete(fields),
                        columns));
    }

    private static InputFault unknown(String name, Collection<String> ownColumns) {
        List<String> known = Stream.of(
                        Stream.of(View.values()).map(View::id),
                        Stream.of(Field.values())
                                .filter(field -> !field.revealsTip())
                                .map(Field::id),
                        ownColumns.stream())
                .flatMap(Function.identity())
                .toList();
        return new InputFault("'" + name + "' is no view, no trip field and no column that the models use. "
                + Spelling.advice(name, known));
    }

    /** The trip as this caller knows it. */
    public Trip seen(Trip trip) {
        return trip.knowingOnly(fields, columns::contains);
    }

    /** Whether the caller has all that the feature needs. */
    public boolean gives(FeatureDefinition feature) {
        return fields.containsAll(feature.needs())
                && feature.columns().stream().allMatch(name -> columns.contains(name.toLowerCase(Locale.ROOT)));
    }
}
