package dev.tipcast.ingestion.writing;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.hadoop.util.HadoopOutputFile;

/** The files that Spark's tasks leave in an output folder. */
final class PartFiles {
    private PartFiles() {}

    /** In the order of the rows. */
    static List<Path> in(FileSystem files, Path folder) throws IOException {
        return Arrays.stream(files.listStatus(folder))
                .map(FileStatus::getPath)
                .filter(path -> path.getName().startsWith("part-"))
                .sorted(Comparator.<Path>comparingInt(path -> path.getName().indexOf('-', "part-".length()))
                        .thenComparing(Path::getName))
                .toList();
    }

    static long parquetRows(List<Path> parts, Configuration configuration) throws IOException {
        long rows = 0;
        for (Path part : parts) {
            try (ParquetFileReader reader = open(part, configuration)) {
                rows += reader.getRecordCount();
            }
        }
        return rows;
    }

    /** Copies the row groups as they are, without decoding them. */
    @SuppressWarnings("deprecation") // The successors of this constructor only add encryption and index settings.
    static void mergeParquet(List<Path> parts, Path file, Configuration configuration) throws IOException {
        FileMetaData first;
        try (ParquetFileReader reader = open(parts.get(0), configuration)) {
            first = reader.getFileMetaData();
        }
        try (ParquetFileWriter writer = new ParquetFileWriter(
                HadoopOutputFile.fromPath(file, configuration),
                first.getSchema(),
                ParquetFileWriter.Mode.CREATE,
                ParquetWriter.DEFAULT_BLOCK_SIZE,
                0)) {
            writer.start();
            for (Path part : parts) {
                try (ParquetFileReader reader = open(part, configuration)) {
                    reader.appendTo(writer);
                }
            }
            writer.end(first.getKeyValueMetaData());
        }
    }

    private static ParquetFileReader open(Path part, Configuration configuration) throws IOException {
        return ParquetFileReader.open(HadoopInputFile.fromPath(part, configuration));
    }
}
