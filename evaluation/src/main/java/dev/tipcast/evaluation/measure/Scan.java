package dev.tipcast.evaluation.measure;

import dev.tipcast.domain.example.Example;
import dev.tipcast.domain.example.Examples;
import dev.tipcast.domain.example.Slice;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;

/**
 * One pass over some examples, which leaves a bounded summary.
 *
 * @param <S> the summary
 */
interface Scan<S extends Serializable> extends Serializable {
    S summarize(Iterator<Example> examples);

    /** May change and return the left. */
    S merge(S left, S right);

    default S over(Examples<Dataset<Row>> examples, Slice slice) {
        JavaRDD<InternalRow> rows = examples.table().queryExecution().toRdd().toJavaRDD();
        // A scan holds models, which would otherwise be unpacked again for every task.
        Broadcast<Scan<S>> shared =
                JavaSparkContext.fromSparkContext(rows.context()).broadcast(this);
        try {
            return rows.map(row -> row.getBinary(0))
                    .filter(slice::holds)
                    .map(Example::unpack)
                    .mapPartitions(partition ->
                            List.of(shared.value().summarize(partition)).iterator())
                    .treeReduce((left, right) -> shared.value().merge(left, right), 3);
        } finally {
            shared.unpersist(false);
        }
    }
}
