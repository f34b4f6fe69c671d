package dev.tipcast.domain.fault;

/**
 * A fault in the user's input or call, as opposed to a bug. Its message says what is wrong, where, and what to do, and
 * is shown without a stack trace.
 */
public final class InputFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A fault with a message for the user. */
    public InputFault(String message) {
        super(message);
    }

    /** A fault with a message for the user, and the failure that revealed it. */
    public InputFault(String message, Throwable cause) {
        super(message, cause);
    }
}
