package dev.tipcast.ingestion.writing;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.storage.Locations;
import dev.tipcast.ingestion.internal.find.TableFolders;
import dev.tipcast.ingestion.table.HadoopPaths;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A hidden folder beside an output, in which the output is made before it gets its name. Closing removes it, and after a kill the next draft in the same place does. */
final class Draft implements AutoCloseable {
    private static final String SUCCESS = "_SUCCESS";
    private static final Set<String> ATOMIC_RENAME = Set.of("file", "hdfs", "viewfs");

    final FileSystem files;
    final Path folder;
    private final Path target;
    private final String shown;
    private final DraftClaim claim;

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
        claim = new DraftClaim(files, folder);
    }

    static Draft begin(String location, Configuration configuration) throws IOException {
        Draft draft = new Draft(location, configuration, false);
        draft.claim.removeAbandoned();
        return draft;
    }

    /** Tries to write where the output would go, and leaves nothing behind. */
    static void probe(String location, Configuration configuration) throws IOException {
        new Draft(location, configuration, true).close();
    }

    /** Gives a file or folder inside the draft the output's name. A folder gets a {@code _SUCCESS} file. */
    void publish(Path finished) throws IOException {
        checkAbsent();
        claim.checkKept();
        boolean isFolder = files.getFileStatus(finished).isDirectory();
        if (isFolder && !ATOMIC_RENAME.contains(target.toUri().getScheme())) {
            publishFileByFile(finished);
            return;
        }
        if (isFolder) {
            files.create(new Path(finished, SUCCESS), true).close();
        }
        move(finished, target);
    }

    /** An object store renames a folder one blob at a time, so a kill must find it marked as unfinished. */
    private void publishFileByFile(Path finished) throws IOException {
        Path marker = new Path(target, TableFolders.UNFINISHED);
        files.mkdirs(target);
        files.create(marker, false).close();
        List<FileStatus> children = new ArrayList<>(List.of(files.listStatus(finished)));
        children.removeIf(child -> child.getPath().getName().equals(SUCCESS));
        // A Delta table's log comes last, since other readers go by that.
        children.sort(Comparator.comparing(FileStatus::isDirectory));
        for (FileStatus child : children) {
            move(child.getPath(), new Path(target, child.getPath().getName()));
        }
        files.create(new Path(target, SUCCESS), true).close();
        if (!files.delete(marker, false)) {
            throw new IOException("its mark as unfinished could not be removed");
        }
    }

    private void move(Path from, Path to) throws IOException {
        if (!files.rename(from, to)) {
            throw new IOException("it could not be moved into place");
        }
    }

    @Override
    public void close() throws IOException {
        claim.close();
        files.delete(folder, true);
        cached.cancelDeleteOnExit(folder);
    }

    private void checkAbsent() throws IOException {
        if (target.getParent() == null || files.exists(target)) {
            throw files.exists(new Path(target, TableFolders.UNFINISHED))
                    ? new InputFault(shown + " already exists, as the unfinished output of another job. If that job was"
                            + " stopped, delete the folder and run this again.")
                    : Locations.taken(shown);
        }
    }
}
