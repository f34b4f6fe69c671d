package dev.tipcast.ingestion.internal.zones;

import java.util.List;
import java.util.Map;

/**
 * One row of a zone file.
 *
 * @param attributes its text, by the file's own column names, in their order
 * @param rings each as x, y, x, y and so on; none in a lookup
 */
record ZoneRecord(Map<String, String> attributes, List<double[]> rings) {}
