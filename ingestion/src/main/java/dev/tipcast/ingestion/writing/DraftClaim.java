package dev.tipcast.ingestion.writing;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.net.NetUtils;
import org.jspecify.annotations.Nullable;

/**
 * Says that a draft's job is alive, so that later jobs can remove the drafts of those that were killed. On a local disk
 * it is a lock, which ends with its process. Elsewhere, a draft in which nothing was written for a day is abandoned.
 */
final class DraftClaim implements Closeable {
    private static final Pattern DRAFT =
            Pattern.compile("\\.tipcast-\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Duration LONGEST_SILENCE = Duration.ofDays(1);

    /** On a shared disk, one machine may not see the locks of another. */
    private static final String FILE = "claim-" + NetUtils.getLocalHostname().replaceAll("[^\\w.-]", "_");

    /** This process's drafts. Even to look at one of its own locks would release it. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    private final FileSystem files;
    private final Path draft;
    private final Path file;
    private final @Nullable FileChannel lock;

    DraftClaim(FileSystem files, Path draft) throws IOException {
        this.files = files;
        this.draft = draft;
        file = new Path(draft, FILE);
        OWN.add(draft.getName());
        files.create(file, false).close();
        lock = isLocal() ? locked(file) : null;
    }

    /** The file stays empty until it is locked, and for good on a disk that has no locks. */
    private static FileChannel locked(Path file) throws IOException {
        FileChannel channel = open(file);
        try {
            channel.lock();
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException noLocks) {
            log(noLocks);
        }
        return channel;
    }

    /** A job that slept for a day may have lost its draft, and made the folder again with only its later files. */
    void checkKept() throws IOException {
        if (!files.exists(file)) {
            throw new IOException("its draft, " + draft.getName() + ", was removed while it was written");
        }
    }

    /** Removes the abandoned drafts beside this one, as far as it may. */
    void removeAbandoned() {
        try {
            // By the storage's own clock.
            long cutoff = files.getFileStatus(file).getModificationTime() - LONGEST_SILENCE.toMillis();
            for (FileStatus other : files.listStatus(
                    draft.getParent(), path -> DRAFT.matcher(path.getName()).matches())) {
                removeIfAbandoned(other, cutoff);
            }
        } catch (IOException | IllegalArgumentException unlisted) {
            log(unlisted);
        }
    }

    private void removeIfAbandoned(FileStatus other, long cutoff) {
        Path claim = new Path(other.getPath(), FILE);
        try {
            if (!OWN.contains(other.getPath().getName())
                    && (wasLocked(other, claim)
                            ? isFree(claim)
                            : lastWritten(other).orElse(cutoff) < cutoff)) {
                files.delete(other.getPath(), true);
            }
        } catch (IOException | OverlappingFileLockException inUseOrNotOurs) {
            log(inUseOrNotOurs);
        }
    }

    private boolean wasLocked(FileStatus other, Path claim) throws IOException {
        return isLocal()
                && other.isDirectory()
                && files.exists(claim)
                && files.getFileStatus(claim).getLen() > 0;
    }

    private static boolean isFree(Path claim) throws IOException {
        try (FileChannel channel = open(claim)) {
            return channel.tryLock() != null;
        }
    }

    /** Of its files, since an object store's folders have no true times. Empty for a draft that has none yet. */
    private OptionalLong lastWritten(FileStatus other) throws IOException {
        LongStream.Builder times = LongStream.builder();
        for (FileStatus child : files.listStatus(other.getPath())) {
            (child.isDirectory() ? lastWritten(child) : OptionalLong.of(child.getModificationTime())).ifPresent(times);
        }
        return times.build().max();
    }

    private boolean isLocal() {
        return "file".equals(draft.toUri().getScheme());
    }

    private static FileChannel open(Path local) throws IOException {
        return FileChannel.open(new File(local.toUri().getPath()).toPath(), StandardOpenOption.WRITE);
    }

    private static void log(Exception failure) {
        System.getLogger(DraftClaim.class.getName())
                .log(System.Logger.Level.DEBUG, "A draft may be left behind", failure);
    }

    @Override
    public void close() throws IOException {
        if (lock != null) {
            lock.close();
        }
        OWN.remove(draft.getName());
    }
}
