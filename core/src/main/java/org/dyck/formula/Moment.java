package org.dyck.formula;

/**
 * How the mean or the variance of a statistic goes as the size n grows: as constant·n^power.
 *
 * @param constant a fraction such as {@code 22/729} if it is rational, and else a decimal; 0 for a
 *     moment that tends to 0
 * @param power a whole number or a fraction
 * @since 1.3
 */
public record Moment(String constant, String power) {}
