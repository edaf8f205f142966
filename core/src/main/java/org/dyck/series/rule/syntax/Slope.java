package org.dyck.series.rule.syntax;

/** One step of a path that rises, for the sign 1, or falls, for −1, whatever its letter. */
public record Slope(int sign) implements Term {}
