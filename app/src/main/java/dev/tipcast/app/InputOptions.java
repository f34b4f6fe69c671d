package dev.tipcast.app;

/** The options that say how to read trip files. */
final class InputOptions {}
