package dev.tipcast.ingestion.internal.catalog;

import dev.tipcast.domain.example.Part;
import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.ingestion.internal.format.FileTable;
import dev.tipcast.ingestion.internal.format.RowCursor;
import dev.tipcast.ingestion.internal.format.RowValues;
import dev.tipcast.ingestion.internal.unpack.Blob;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.SubqueryAlias;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * A table or view, read by whatever source the session has for it. It is opened on the driver only, for a bounded
 * sample; its rows come from {@link #dataset}.
 */
public final class CatalogTable implements FileTable {
    private static final long serialVersionUID = 1L;
    private static final int HEAD_ROWS = 500;
    private static final int DISTINCT_ROWS = 10_000;

    private final Blob name;
    private final transient Dataset<Row> dataset;
    private final @Nullable String version;

    private CatalogTable(Blob name, Dataset<Row> dataset, @Nullable String version) {
        this.name = name;
        this.dataset = dataset;
        this.version = version;
    }

    /**
     * The table as of its current version, if it has versions.
     *
     * @param input {@code table:NAME}
     */
    public static CatalogTable open(SparkSession spark, Blob input) {
        String name = input.location().substring(input.location().indexOf(':') + 1);
        return CatalogFaults.opening(input.location(), () -> {
            Dataset<Row> current = spark.table(name);
            if (current.isStreaming()) {
                throw new InputFault(input.location() + " is a stream. Score it with TipcastModel, or give a table.");
            }
            String version = version(current.queryExecution().analyzed());
            return new CatalogTable(input, version == null ? current : pinned(spark, name, version, current), version);
        });
    }

    /** The rows. Columns are named by their places, since a view may name two alike. */
    public Dataset<Row> dataset() {
        return dataset.toDF(IntStream.range(0, dataset.columns().length)
                .mapToObj(i -> "c" + i)
                .toArray(String[]::new));
    }

    @Override
    public Blob blob() {
        return name;
    }

    @Override
    public String format() {
        return "table";
    }

    @Override
    public Optional<String> version() {
        return Optional.ofNullable(version);
    }

    @Override
    public List<String> columns() {
        return List.of(dataset.columns());
    }

    @Override
    public DataType type(int column) {
        return dataset.schema().fields()[column].dataType();
    }

    @Override
    public Part head() {
        return new Part(0, HEAD_ROWS, HEAD_ROWS);
    }

    /** What the first rows do not tell is looked for among distinct values. */
    @Override
    public OptionalLong estimatedRows() {
        return OptionalLong.empty();
    }

    @Override
    public List<Part> parts() {
        return List.of(Part.whole(DISTINCT_ROWS));
    }

    @Override
    public RowCursor open(Part part, BitSet wanted, Configuration configuration) {
        Dataset<Row> some = dataset()
                .select(IntStream.range(0, dataset.columns().length)
                        .mapToObj(i -> wanted.get(i) ? functions.col("c" + i) : functions.lit(null))
                        .toArray(Column[]::new));
        Iterator<Row> rows = CatalogFaults.reading(
                        location(), () -> (part.equals(head()) ? some : some.distinct()).takeAsList((int) part.rows()))
                .iterator();
        return new RowCursor() {
            private RowValues current = column -> null;

            @Override
            public boolean next() {
                boolean more = rows.hasNext();
                current = more ? new SparkRowValues(rows.next()) : current;
                return more;
            }

            @Override
            public @Nullable Object value(int column) {
                return current.value(column);
            }

            @Override
            public long line() {
                return 0;
            }

            @Override
            public String text() {
                return describe(columns(), wanted);
            }

            @Override
            public void close() {}
        };
    }

    private static @Nullable String version(Table table) {
        try {
            return table.version();
        } catch (NoSuchMethodError beforeSpark41) {
            return null;
        }
    }

    /** Iceberg gives its snapshot as a property; Delta's relation names its version only in its files' index. */
    private static @Nullable String version(LogicalPlan plan) {
        if (plan instanceof SubqueryAlias alias) {
            return version(alias.child());
        }
        if (plan instanceof DataSourceV2Relation relation) {
            Table table = relation.table();
            String snapshot = table.properties().getOrDefault("current-snapshot-id", "none");
            return snapshot.equals("none") ? version(table) : snapshot;
        }
        if (plan instanceof LogicalRelation relation && relation.relation() instanceof HadoopFsRelation files) {
            Matcher delta = Pattern.compile("Delta\\[version=(\\d+)")
                    .matcher(files.location().toString());
            return delta.lookingAt() ? delta.group(1) : null;
        }
        return null;
    }

    /** A job reads its input more than once, and each pass must see the same rows. */
    private static Dataset<Row> pinned(SparkSession spark, String name, String version, Dataset<Row> current) {
        try {
            Dataset<Row> asOf = spark.read().option("versionAsOf", version).table(name);
            // Going back in time also undoes a later change of the columns.
            return asOf.schema().equals(current.schema()) ? asOf : current;
        } catch (Exception noTimeTravel) {
            return current;
        }
    }
}
