package dev.tipcast.domain.internal.summary;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Carries a value in Java's own serialization, whatever the engine's serializer is. Kryo cannot write records, so all
 * that is broadcast, shuffled or collected travels in one of these. It is never stored.
 */
public final class Parcel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;
    private transient volatile @Nullable Object value;

    private Parcel(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Packs the value as it is now. */
    public static Parcel of(Serializable value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Parcel(bytes.toByteArray());
    }

    /** The parcel that had these {@link #bytes}. */
    public static Parcel ofBytes(byte[] bytes) {
        return new Parcel(bytes);
    }

    /** Do not modify. */
    public byte[] bytes() {
        return bytes;
    }

    /** A copy of the value. It is unpacked once, and shared by all who open this parcel. */
    public <V> V open(Class<V> type) {
        Object known = value;
        if (known == null) {
            known = unpack();
            value = known;
        }
        return type.cast(known);
    }

    private Object unpack() {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            /** A user's own features are in jars that only the task's class loader may know. */
            @Override
            protected Class<?> resolveClass(ObjectStreamClass described) throws IOException, ClassNotFoundException {
                try {
                    return super.resolveClass(described);
                } catch (ClassNotFoundException notOurs) {
                    return Class.forName(
                            described.getName(), false, Thread.currentThread().getContextClassLoader());
                }
            }
        }) {
            return in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("A value could not be unpacked", e);
        }
    }
}
