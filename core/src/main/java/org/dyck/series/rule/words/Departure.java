package org.dyck.series.rule.words;

import org.dyck.series.rule.syntax.LetterSet;

/** The first place at which no word goes on as a text does, and what could come there. */
public record Departure(int place, LetterSet letters, boolean canEnd) {}
