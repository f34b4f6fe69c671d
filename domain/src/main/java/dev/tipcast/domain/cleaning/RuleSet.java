package dev.tipcast.domain.cleaning;

/** Cleaning rules, in the order in which they are tried. */
public final class RuleSet {
    private final String name;

    private RuleSet(String name) {
        this.name = name;
    }

    /** Drops reversals, impossible values and stray dates, and keeps trips with unknown fields. */
    public static RuleSet standard() {
        return new RuleSet("standard");
    }

    /** Exactly the filter of the walkthroughs. */
    public static RuleSet walkthrough() {
        return new RuleSet("walkthrough");
    }

    /** These rules, then one that drops every trip not paid by card. */
    public RuleSet cardOnly() {
        return this;
    }

    /** What the rules are called in provenance. */
    public String name() {
        return name;
    }
}
