package dev.tipcast.domain.example;

import dev.tipcast.domain.feature.Encoding;

/**
 * A table of encoded trips. In Spark it has one binary column, which holds {@link Example#pack}.
 *
 * @param <T> the engine's table
 * @param table the rows, of all parts
 * @param encoding what encoded them
 * @param counts how many there are
 */
public record Examples<T>(T table, Encoding encoding, PartCounts counts) {}
