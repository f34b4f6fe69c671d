package dev.tipcast.app.internal.request;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.trip.TimeBasis;
import dev.tipcast.domain.notation.Notation;
import dev.tipcast.domain.trip.ColumnMeaning;
import dev.tipcast.domain.trip.Field;
import dev.tipcast.domain.trip.NestedFields;
import dev.tipcast.domain.trip.Trip;
import dev.tipcast.domain.trip.TripParser;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a caller writes numbers and times.
 *
 * @param city whose clock the trips are on, if not New York's
 * @param utc whether times are instants
 */
public record RequestNotation(Notation notation, Optional<ZoneId> city, boolean utc) {
    private static final String EXAMPLE = "{\"fare_amount\": 12.5, \"payment_type\": \"CRD\"}";

    /**
     * The trip in a JSON object, and its id.
     *
     * @throws InputFault naming the field that is wrong, or when there is none at all
     */
    Request request(JsonNode fields) {
        if (!fields.isObject()) {
            throw new InputFault("A trip is a JSON object, such as " + EXAMPLE + ".");
        }
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        boolean anyField = false;
        for (Map.Entry<String, JsonNode> field : fields.properties()) {
            JsonNode value = field.getValue();
            anyField = anyField || ColumnMeaning.ofName(field.getKey()).isPresent();
            if (value.isNumber()) {
                values.put(field.getKey(), value.numberValue());
            } else if (value.isTextual()) {
                values.put(field.getKey(), value.textValue());
            } else if (value.isNull()) {
                values.put(field.getKey(), null);
            } else if (ColumnMeaning.ofName(field.getKey()).isPresent()) {
                throw new InputFault(field.getKey() + ": give a number or text.");
            } else if (value.isBoolean()) {
                values.put(field.getKey(), value.booleanValue());
            } else if (nestedFields(field).isPresent()) {
                values.put(field.getKey(), plain(value)); // For the answer's note to name.
            }
        }
        if (!anyField) {
            throw new InputFault("The request holds no trip field. " + advice(fields));
        }
        Trip trip = TripParser.parse(
                values,
                withMark(Notation.DecimalMark.POINT),
                basis(TimeBasis.NEW_YORK.city()),
                name -> ColumnMeaning.ofName(name).orElse(null));
        return Request.of(trip, fields.properties(), Function.identity());
    }

    /** The notation, with this decimal mark unless the caller has named one. */
    Notation withMark(Notation.DecimalMark usual) {
        return notation.decimalMark() == Notation.DecimalMark.UNKNOWN
                ? new Notation(notation.dateOrder(), usual)
                : notation;
    }

    TimeBasis basis(ZoneId usualCity) {
        return new TimeBasis(city.orElse(usualCity), utc);
    }

    private static Optional<String> nestedFields(Map.Entry<String, JsonNode> field) {
        return NestedFields.path(field.getKey(), plain(field.getValue()), 1);
    }

    private static Object plain(JsonNode value) {
        return TripRequest.JSON.convertValue(value, Object.class);
    }

    private static String advice(JsonNode fields) {
        for (Map.Entry<String, JsonNode> field : fields.properties()) {
            Optional<String> nested = nestedFields(field);
            if (nested.isPresent()) {
                return "Its fields are inside '" + nested.get()
                        + "': send each trip as an object with its fields at the top, as in " + EXAMPLE + ".";
            }
            Optional<Field> meant = ColumnMeaning.nearMiss(field.getKey());
            if (meant.isPresent()) {
                return "Did you mean " + meant.get().id() + " for '" + field.getKey() + "'?";
            }
        }
        return "Give at least one, as in " + EXAMPLE + ".";
    }
}
