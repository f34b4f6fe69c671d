package dev.tipcast.domain.storage;

import dev.tipcast.domain.fault.InputFault;
import java.util.List;

/**
 * Keeps small files, such as models and reports, at paths or URIs. Implementations are thread-safe. Every method throws
 * an {@link InputFault} that names the location, without its credentials, when it cannot do its job.
 */
public interface Storage {
    /** The local disk, for plain paths and {@code file:} URIs. Needs only the JDK. */
    static Storage local() {
        return new LocalStorage();
    }

    /** The absolute path or URI, without credentials. The location need not exist. */
    String absolute(String location);

    /** Whether a file or a folder is there. */
    boolean exists(String location);

    /** Whether a folder is there. */
    boolean isFolder(String location);

    /** The names of what the folder holds, sorted; empty when there is no such folder. */
    List<String> list(String folder);

    /** The whole file. One of more than {@code maxBytes} is refused unread. */
    byte[] read(String location, int maxBytes);

    /** Fails early if {@link #create} could not succeed. */
    void checkCreatable(String location);

    /** Writes a file, whole or not at all, and never over anything that exists. Makes the folders above it. */
    void create(String location, byte[] content);

    /** Removes a file, or a folder with all that it holds. Does nothing when nothing is there. */
    void delete(String location);
}
