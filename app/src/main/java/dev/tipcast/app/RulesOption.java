package dev.tipcast.app;

import dev.tipcast.domain.cleaning.RuleSet;
import picocli.CommandLine.Option;

/** The choice of cleaning rules. */
final class RulesOption {
    @Option(names = "--rules", paramLabel = "RULES", description = "standard (default), walkthrough, or a YAML file.")
    String rules = "standard";

    RuleSet resolve() {
        return rules.equals("walkthrough") ? RuleSet.walkthrough() : RuleSet.standard();
    }
}
