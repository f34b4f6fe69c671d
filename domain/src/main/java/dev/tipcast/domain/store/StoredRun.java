package dev.tipcast.domain.store;

/**
 * A finished run in a store.
 *
 * @param id its folder's name
 * @param location its folder
 * @param report its report
 * @param record what it found
 * @param promoted whether it is its store's promoted run
 */
public record StoredRun(String id, String location, String report, RunRecord record, boolean promoted) {}
