package dev.tipcast.ingestion.cleaning;

import static org.apache.spark.sql.functions.col;

import dev.tipcast.domain.internal.trip.ZoneKeys;
import dev.tipcast.domain.trip.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** Makes one zone of names that differ only in case, spacing or Unicode form, under the commonest of them. */
final class ZoneSpellings {
    private static final List<Field> ZONES = List.of(Field.PICKUP_ZONE, Field.DROPOFF_ZONE);

    private final Map<String, String> replacements = new TreeMap<>();

    ZoneSpellings(CodeCounts names) {
        Map<String, String> commonest = new HashMap<>();
        for (CodeCounts.Count name : names.all()) {
            String kept = commonest.computeIfAbsent(ZoneKeys.of(name.value()), key -> name.value());
            if (!kept.equals(name.value())) {
                replacements.put(name.value(), kept);
            }
        }
    }

    String unified(Field field, String code) {
        return ZONES.contains(field) ? replacements.getOrDefault(code, code) : code;
    }

    /** The table as it is, when every zone has one spelling. */
    Dataset<Row> unify(Dataset<Row> table) {
        if (replacements.isEmpty()) {
            return table;
        }
        Map<String, String> lookup = Map.copyOf(replacements);
        UDF1<@Nullable String, @Nullable String> unified =
                zone -> zone == null ? null : lookup.getOrDefault(zone, zone);
        Dataset<Row> result = table;
        for (Field field : ZONES) {
            result = result.withColumn(
                    field.id(), functions.udf(unified, DataTypes.StringType).apply(col(field.id())));
        }
        return result;
    }
}
