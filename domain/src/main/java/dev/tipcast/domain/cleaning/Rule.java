package dev.tipcast.domain.cleaning;

import java.util.List;
import java.util.function.Predicate;

/**
 * Checks whose failures are counted together.
 *
 * @param name what the count is called
 * @param checks what a trip must satisfy, all of it
 */
public record Rule(String name, List<Check> checks) {
    /** Copies the checks. */
    public Rule {
        checks = List.copyOf(checks);
    }

    Rule keeping(Predicate<Check> wanted) {
        return new Rule(name, checks.stream().filter(wanted).toList());
    }
}
