package dev.tipcast.ingestion.writing;

import dev.tipcast.domain.storage.Locations;
import dev.tipcast.ingestion.table.HadoopPaths;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Objects;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A hidden folder beside an output, in which the output is made before it gets its name. Closing removes it. */
final class Draft implements AutoCloseable {
    final FileSystem files;
    final Path folder;
    private final Path target;
    private final String shown;

    /** The same file system as Hadoop caches it, which removes the folder if the process is interrupted. */
    private final FileSystem cached;

    private Draft(String location, Configuration configuration, boolean probe) throws IOException {
        Path path = HadoopPaths.path(location);
        files = HadoopPaths.fileSystem(path, configuration);
        cached = path.getFileSystem(configuration);
        target = files.makeQualified(path);
        shown = HadoopPaths.shown(location);
        checkAbsent();
        Path parent = Objects.requireNonNull(target.getParent());
        while (probe && parent.getParent() != null && !files.exists(parent)) {
            parent = parent.getParent();
        }
        folder = new Path(parent, ".tipcast-" + UUID.randomUUID());
        if (!files.mkdirs(folder)) {
            throw new FileNotFoundException("no folder can be made in " + HadoopPaths.shown(parent.toString()));
        }
        cached.deleteOnExit(folder);
    }

    static Draft begin(String location, Configuration configuration) throws IOException {
        return new Draft(location, configuration, false);
    }

    /** Tries to write where the output would go, and leaves nothing behind. */
    static void probe(String location, Configuration configuration) throws IOException {
        new Draft(location, configuration, true).close();
    }

    /** Gives a file or folder inside the draft the output's name. */
    void publish(Path finished) throws IOException {
        checkAbsent();
        if (!files.rename(finished, target)) {
            throw new IOException("it could not be moved into place");
        }
    }

    @Override
    public void close() throws IOException {
        files.delete(folder, true);
        cached.cancelDeleteOnExit(folder);
    }

    private void checkAbsent() throws IOException {
        if (target.getParent() == null || files.exists(target)) {
            throw Locations.taken(shown);
        }
    }
}
