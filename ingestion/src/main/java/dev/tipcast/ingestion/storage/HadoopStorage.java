package dev.tipcast.ingestion.storage;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.storage.Locations;
import dev.tipcast.domain.storage.Storage;
import dev.tipcast.ingestion.table.HadoopPaths;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Storage on any of Hadoop's file systems. A path without a scheme is on the default file system, as in Spark. */
public final class HadoopStorage implements Storage {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** The connectors' own policies retry for many minutes, which suits a job but not a first look. */
    private static final Map<String, String> FEW_RETRIES = Map.of(
            "fs.azure.io.retry.max.retries", "1",
            "fs.azure.io.retry.min.backoff.interval", "500",
            "fs.azure.io.retry.backoff.interval", "500",
            "fs.azure.oauth.token.fetch.retry.max.retries", "1",
            "fs.s3a.retry.limit", "1",
            "ipc.client.connect.max.retries", "1");

    private final Configuration configuration;

    /** Hadoop's own local file system would leave a checksum file beside each file, and replace on rename. */
    private final Storage disk = Storage.local();

    /** Storage with this configuration, such as a Spark context's. */
    public HadoopStorage(Configuration configuration) {
        this.configuration = configuration;
    }

    /** Storage with the configuration on the class path, and these settings over it. */
    public static HadoopStorage with(Map<String, String> settings) {
        Configuration configuration = new Configuration();
        settings.forEach(configuration::set);
        return new HadoopStorage(configuration);
    }

    @FunctionalInterface
    private interface Operation<V> {
        V on(FileSystem files, Path path) throws IOException;
    }

    /**
     * Proves within half a minute that the location's file system answers and accepts the credentials. The location
     * need not exist.
     *
     * @throws InputFault when it does not
     */
    public void checkReachable(String location) {
        String shown = Locations.withoutCredentials(location);
        if (!shown.equals(location)) {
            throw new InputFault(shown + " was given with credentials in the URI, where logs would show them. Pass them"
                    + " in the environment (such as AZURE_STORAGE_SAS_TOKEN) or with --conf.");
        }
        Configuration impatient = new Configuration(configuration);
        FEW_RETRIES.forEach(impatient::set);
        FutureTask<Boolean> probe = new FutureTask<>(() -> {
            Path path = HadoopPaths.path(location);
            try (FileSystem files = FileSystem.newInstance(path.toUri(), impatient)) {
                return files.exists(path);
            }
        });
        Thread thread = new Thread(probe, "storage-probe");
        thread.setDaemon(true);
        thread.start();
        try {
            probe.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw StorageFaults.of("reach", location, e);
        } catch (TimeoutException e) {
            probe.cancel(true);
            throw new InputFault(
                    "Cannot reach " + location + ": no answer in " + PATIENCE.toSeconds()
                            + " seconds. Check the address and the network.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while reaching " + location, e);
        }
    }

    @Override
    public String absolute(String location) {
        return isOnDisk(location)
                ? disk.absolute(location)
                : remotely(
                        "find",
                        location,
                        (files, path) -> Locations.withoutCredentials(
                                files.makeQualified(path).toString()));
    }

    @Override
    public boolean exists(String location) {
        return isOnDisk(location) ? disk.exists(location) : status(location).isPresent();
    }

    @Override
    public boolean isFolder(String location) {
        return isOnDisk(location)
                ? disk.isFolder(location)
                : status(location).filter(FileStatus::isDirectory).isPresent();
    }

    @Override
    public List<String> list(String folder) {
        if (isOnDisk(folder)) {
            return disk.list(folder);
        }
        if (!isFolder(folder)) {
            return List.of();
        }
        return remotely(
                "read",
                folder,
                (files, path) -> Arrays.stream(files.listStatus(path))
                        .map(entry -> entry.getPath().getName())
                        // ABFS on a blob endpoint lists a folder that wasb made twice.
                        .distinct()
                        .sorted()
                        .toList());
    }

    @Override
    public byte[] read(String location, int maxBytes) {
        if (isOnDisk(location)) {
            return disk.read(location, maxBytes);
        }
        long bytes = status(location)
                .filter(FileStatus::isFile)
                .orElseThrow(() -> Locations.missing(location))
                .getLen();
        if (bytes > maxBytes) {
            throw Locations.oversized(location, bytes, maxBytes);
        }
        return remotely("read", location, (files, path) -> {
            try (InputStream in = files.open(path)) {
                return in.readNBytes((int) bytes);
            }
        });
    }

    @Override
    public void checkCreatable(String location) {
        if (isOnDisk(location)) {
            disk.checkCreatable(location);
        } else {
            writeDraft(location, new byte[0], false);
        }
    }

    @Override
    public void create(String location, byte[] content) {
        if (isOnDisk(location)) {
            disk.create(location, content);
        } else {
            writeDraft(location, content, true);
        }
    }

    @Override
    public void delete(String location) {
        if (isOnDisk(location)) {
            disk.delete(location);
        } else {
            remotely("remove", location, (files, path) -> files.delete(path, true));
        }
    }

    /** A file is visible while it is written, so it is written under another name first. */
    private void writeDraft(String location, byte[] content, boolean publish) {
        if (exists(location)) {
            throw Locations.taken(location);
        }
        boolean done = remotely("write", location, (files, path) -> {
            Path draft = new Path(path.getParent(), ".tipcast-" + UUID.randomUUID());
            // On wasb this also makes the container, without which create fails obscurely.
            files.mkdirs(path.getParent());
            try {
                try (OutputStream out = files.create(draft, false)) {
                    out.write(content);
                }
                return !publish || files.rename(draft, path);
            } finally {
                files.delete(draft, false);
            }
        });
        if (!done) {
            throw Locations.taken(location);
        }
    }

    private Optional<FileStatus> status(String location) {
        return remotely("read", location, (files, path) -> {
            try {
                return Optional.of(files.getFileStatus(path));
            } catch (FileNotFoundException absent) {
                return Optional.empty();
            }
        });
    }

    private boolean isOnDisk(String location) {
        return !Locations.isRemote(location)
                && (location.startsWith("file:")
                        || "file".equals(FileSystem.getDefaultUri(configuration).getScheme()));
    }

    private <V> V remotely(String verb, String location, Operation<V> operation) {
        try {
            Path path = HadoopPaths.path(location);
            return operation.on(path.getFileSystem(configuration), path);
        } catch (IOException | RuntimeException e) {
            throw StorageFaults.of(verb, location, e);
        }
    }
}
