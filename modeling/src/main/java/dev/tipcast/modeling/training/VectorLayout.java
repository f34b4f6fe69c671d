package dev.tipcast.modeling.training;

import java.io.Serializable;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.types.Metadata;

/** Arranges an encoded trip as the vector that a library trains on. */
interface VectorLayout extends Serializable {
    Vector vector(float[] input);

    Metadata metadata();

    /** Whether a fit on few trips is faster as one task, beside other fits, than spread over the cores. */
    default boolean prefersOnePartition() {
        return false;
    }
}
