package dev.tipcast.domain.storage;

import dev.tipcast.domain.fault.InputFault;
import dev.tipcast.domain.internal.notice.FullDisks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Storage on the local disk. */
final class LocalStorage implements Storage {
    @Override
    public String absolute(String location) {
        return path(location).toString();
    }

    @Override
    public boolean exists(String location) {
        return Files.exists(path(location), LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public boolean isFolder(String location) {
        return Files.isDirectory(path(location));
    }

    @Override
    public List<String> list(String folder) {
        if (!isFolder(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(path(folder))) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        } catch (IOException e) {
            throw fault("read", folder, e);
        }
    }

    @Override
    public byte[] read(String location, int maxBytes) {
        Path file = path(location);
        if (!Files.isRegularFile(file)) {
            throw Locations.missing(location);
        }
        try {
            long bytes = Files.size(file);
            if (bytes > maxBytes) {
                throw Locations.oversized(location, bytes, maxBytes);
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw fault("read", location, e);
        }
    }

    @Override
    public void checkCreatable(String location) {
        try {
            Files.delete(Files.createFile(draftIn(nearestFolder(location))));
        } catch (IOException e) {
            throw fault("write", location, e);
        }
    }

    @Override
    public void create(String location, byte[] content) {
        Path file = path(location);
        Path draft = draftIn(nearestFolder(location));
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            Path folder = Objects.requireNonNull(file.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            publish(draft, file);
        } catch (FileAlreadyExistsException e) {
            throw Locations.taken(location);
        } catch (IOException e) {
            throw fault("write", location, e);
        } finally {
            delete(draft.toString());
        }
    }

    /** A hard link fails atomically when the name is taken, where a rename would replace the file. */
    private static void publish(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (FileAlreadyExistsException taken) {
            throw taken;
        } catch (UnsupportedOperationException | FileSystemException noLinksHere) {
            Files.move(draft, file);
        }
    }

    @Override
    public void delete(String location) {
        if (!exists(location)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(path(location))) {
            for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(entry);
            }
        } catch (NoSuchFileException gone) {
            // Another has removed it meanwhile.
        } catch (IOException e) {
            throw fault("remove", location, e);
        }
    }

    /** The closest folder that exists above a location, which must be free. */
    private Path nearestFolder(String location) {
        if (exists(location)) {
            throw Locations.taken(location);
        }
        // From the parent on, since another writer may take the location itself at any moment.
        Path above = Objects.requireNonNull(path(location).getParent());
        while (above.getParent() != null && !Files.exists(above, LinkOption.NOFOLLOW_LINKS)) {
            above = above.getParent();
        }
        if (!Files.isDirectory(above)) {
            throw new InputFault("Cannot write " + location + ": " + above + " is not a folder. Choose another path.");
        }
        return above;
    }

    private static Path draftIn(Path folder) {
        return folder.resolve(".tipcast-" + UUID.randomUUID());
    }

    private static Path path(String location) {
        if (Locations.isRemote(location)) {
            throw new InputFault(Locations.withoutCredentials(location)
                    + " is not on the local disk. Copy it here, or use HadoopStorage from tipcast-ingestion.");
        }
        if (location.isBlank()) {
            throw new InputFault("A path is empty. Name a file or a folder.");
        }
        try {
            // As in Hadoop, the rest of a file: URI is taken as written, without percent-decoding.
            return Path.of(location.replaceFirst("(?i)^file:(//(localhost)?(?=/))?", ""))
                    .toAbsolutePath()
                    .normalize();
        } catch (IllegalArgumentException e) {
            throw new InputFault("'" + location + "' is not a valid path: " + e.getMessage(), e);
        }
    }

    private static InputFault fault(String verb, String location, IOException failure) {
        if (FullDisks.caused(failure)) {
            return FullDisks.at(location, failure).asInputFault();
        }
        String reason = failure instanceof FileSystemException refusal
                ? Objects.requireNonNullElse(
                        refusal.getReason(),
                        failure instanceof AccessDeniedException ? "Permission denied" : "No such file or folder")
                : failure.getMessage();
        return new InputFault(
                "Cannot " + verb + " " + location + ": " + reason + ". Check the path and its permissions.", failure);
    }
}
