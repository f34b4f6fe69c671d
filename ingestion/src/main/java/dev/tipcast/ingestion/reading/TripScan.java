package dev.tipcast.ingestion.reading;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** A read of some columns of all pieces, as one step of a Spark plan however many files and layouts there are. */
record TripScan(List<Piece> pieces, StructType readSchema, Broadcast<SerializableConfiguration> configuration)
        implements Scan, Batch {
    @Override
    public String description() {
        return "Tipcast trips";
    }

    @Override
    public String toString() {
        return description();
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public ColumnarSupportMode columnarSupportMode() {
        return ColumnarSupportMode.UNSUPPORTED;
    }

    @Override
    public InputPartition[] planInputPartitions() {
        return Piece.tasks(pieces).stream().map(Share::new).toArray(InputPartition[]::new);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return new Readers(readSchema, configuration);
    }

    private record Share(List<Piece> pieces) implements InputPartition {}

    private record Readers(StructType schema, Broadcast<SerializableConfiguration> configuration)
            implements PartitionReaderFactory {
        @Override
        public PartitionReader<InternalRow> createReader(InputPartition partition) {
            return new ShareReader(((Share) partition).pieces(), this);
        }
    }

    private static final class ShareReader implements PartitionReader<InternalRow> {
        private final List<Piece> pieces;
        private final Readers readers;

        private int index;
        private @Nullable PieceRows current;

        ShareReader(List<Piece> pieces, Readers readers) {
            this.pieces = pieces;
            this.readers = readers;
        }

        @Override
        public boolean next() {
            for (; index < pieces.size(); index++) {
                Piece piece = pieces.get(index);
                try {
                    if (current == null) {
                        current = new PieceRows(
                                piece,
                                readers.schema(),
                                readers.configuration().value().value());
                    }
                    if (current.next()) {
                        return true;
                    }
                    close();
                } catch (IOException | RuntimeException e) {
                    throw piece.source().table().blob().unreadable(e);
                }
            }
            return false;
        }

        @Override
        public InternalRow get() {
            return Objects.requireNonNull(current).row();
        }

        @Override
        public void close() throws IOException {
            PieceRows open = current;
            current = null;
            if (open != null) {
                open.close();
            }
        }
    }
}
