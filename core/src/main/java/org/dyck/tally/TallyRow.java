package org.dyck.tally;

import java.math.BigInteger;
import java.util.List;

/** The number of words that have some values. */
public record TallyRow(List<Long> values, BigInteger count) {}
