package dev.tipcast.ingestion.internal.layout;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.Control;
import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.domain.trip.Field;
import java.io.Serializable;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which of a table's columns fill trip fields.
 *
 * @param names every column
 * @param bindings the columns that are read, in order
 */
public record ColumnBindings(List<String> names, List<Binding> bindings) implements Serializable {
    /** Any table may have a date and a total. The fare counts twice, since few others have one. */
    private static final int ENOUGH_FIELDS = 3;

    private static final int MOST_SHOWN = 60;

    /** The fields of the mapping that is offered for an unknown layout. */
    private static final List<Field> OFFERED = List.of(
            Field.PICKUP_DATETIME,
            Field.DROPOFF_DATETIME,
            Field.PASSENGER_COUNT,
            Field.TRIP_DISTANCE,
            Field.PAYMENT_TYPE,
            Field.FARE_AMOUNT,
            Field.TIP_AMOUNT);

    /** A column, by its place, and what it holds. */
    public record Binding(int column, ColumnMeaning meaning) implements Serializable {
        public Field field() {
            return meaning.field();
        }
    }

    /** Of several columns for one field the best spelling is read; equal ones, as after a union, fill each other. */
    public static ColumnBindings bind(List<String> names, ColumnMapping mapping) {
        return bind(names, mapping, new BitSet());
    }

    /** As if the columns that are set aside had unknown names. */
    public static ColumnBindings bind(List<String> names, ColumnMapping mapping, BitSet setAside) {
        List<Binding> candidates = candidates(names, mapping, setAside);
        Map<Field, Integer> best = candidates.stream()
                .collect(Collectors.toMap(Binding::field, binding -> binding.meaning.rank(), Math::min));
        return new ColumnBindings(
                names,
                candidates.stream()
                        .filter(binding -> Objects.equals(best.get(binding.field()), binding.meaning.rank()))
                        .toList());
    }

    /** The columns that lost to a better spelling of their field, the best first. A mapped column has no rivals. */
    public List<Binding> lesserSpellings(ColumnMapping mapping, BitSet setAside) {
        return candidates(names, mapping, setAside).stream()
                .filter(binding -> !bindings.contains(binding))
                .filter(binding -> of(binding.field()).stream().noneMatch(best -> best.meaning.rank() == 0))
                .sorted(Comparator.comparingInt(binding -> binding.meaning.rank()))
                .toList();
    }

    /** These bindings and another, which is read in the rows where no better spelling of its field has a value. */
    public ColumnBindings plus(Binding lesser) {
        return new ColumnBindings(
                names,
                Stream.concat(bindings.stream(), Stream.of(lesser))
                        .sorted(Comparator.comparingInt(Binding::column))
                        .toList());
    }

    /** The bound columns that spell this one's field better. */
    public List<Integer> betterThan(Binding binding) {
        return of(binding.field()).stream()
                .filter(other -> other.meaning.rank() < binding.meaning.rank())
                .map(Binding::column)
                .toList();
    }

    private static List<Binding> candidates(List<String> names, ColumnMapping mapping, BitSet setAside) {
        return IntStream.range(0, names.size())
                .filter(i -> !setAside.get(i))
                .boxed()
                .flatMap(i -> mapping.meaning(names.get(i)).map(meaning -> new Binding(i, meaning)).stream())
                .toList();
    }

    /** The fields that the columns give, without those that follow from them. */
    public Set<Field> fields() {
        return bindings.stream()
                .map(Binding::field)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Field.class)));
    }

    /** The columns that fill this field. */
    public List<Binding> of(Field field) {
        return bindings.stream().filter(binding -> binding.field() == field).toList();
    }

    /** These bindings, with the meaning of some changed. */
    public ColumnBindings with(Predicate<Binding> which, UnaryOperator<ColumnMeaning> change) {
        return new ColumnBindings(
                names,
                bindings.stream()
                        .map(binding -> which.test(binding)
                                ? new Binding(binding.column, change.apply(binding.meaning))
                                : binding)
                        .toList());
    }

    /** The columns that fill no field. */
    public List<Integer> others() {
        Set<Integer> bound = bindings.stream().map(Binding::column).collect(Collectors.toSet());
        return IntStream.range(0, names.size())
                .boxed()
                .filter(i -> !bound.contains(i))
                .toList();
    }

    /** A column's name, or its place if it has none. */
    public String label(int column) {
        return names.get(column).isBlank() ? "column_" + (column + 1) : names.get(column);
    }

    /** One familiar name among many is chance; most tables about money have a "total". */
    public boolean describeTrips() {
        return fields().size() >= ENOUGH_FIELDS - (fields().contains(Field.FARE_AMOUNT) ? 1 : 0)
                || (!bindings.isEmpty() && bindings.size() * 2 >= names.size());
    }

    public InputFault unknownLayout(String location) {
        String shown =
                names.stream().limit(MOST_SHOWN).map(ColumnBindings::printable).collect(Collectors.joining(", "))
                        + (names.size() > MOST_SHOWN ? ", ..." : "");
        if (bindings.isEmpty() && Header.hasNumbers(names)) {
            return new InputFault(location
                    + " has no trip layout that Tipcast knows, and seems to have no header. Its first row is: " + shown
                    + "\nName its " + names.size()
                    + " columns in order in a YAML file, and pass it with " + Control.COLUMNS_FILE + ". Such as:\n"
                    + "\n  header: [pickup_datetime, trip_distance, fare_amount, tip_amount]");
        }
        return new InputFault(location + " has no trip layout that Tipcast knows. Its columns are: " + shown
                + "\nSay which column holds what in a YAML file, and pass it with " + Control.COLUMNS_FILE
                + ". Start from:\n"
                + OFFERED.stream()
                        .map(field -> "\n  " + Lookalikes.mappingLine(field, likelyColumn(field)))
                        .collect(Collectors.joining())
                + "\n\nFor a file without a header, also name its columns in order: header: [first, second]");
    }

    private String likelyColumn(Field field) {
        return Stream.concat(
                        of(field).stream().map(binding -> label(binding.column)),
                        others().stream()
                                .map(names::get)
                                .filter(name -> mapsNothing(name)
                                        && Lookalikes.fields(name).contains(field)))
                .findFirst()
                .orElse("");
    }

    /** A column of a known name that is not bound was set aside, and a share is no amount. */
    private static boolean mapsNothing(String name) {
        return ColumnMeaning.ofName(name).isEmpty() && !Lookalikes.isShare(name);
    }

    static String printable(String name) {
        return (name.length() > MOST_SHOWN ? name.substring(0, MOST_SHOWN) + "..." : name)
                .replaceAll("\\p{Cntrl}", "?");
    }
}
