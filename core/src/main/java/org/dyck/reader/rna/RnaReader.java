package org.dyck.reader.rna;

import java.util.List;
import org.dyck.reader.Cell;
import org.dyck.reader.FormatReader;
import org.dyck.reader.Item;
import org.dyck.reader.ItemSyntax;
import org.dyck.reader.LineReader;
import org.dyck.reader.Lines;
import org.dyck.reader.Source;
import org.dyck.reader.item.RnaLine;
import org.jspecify.annotations.Nullable;

/** RNA structures, one a line, in the records of ViennaRNA's programs and of bpRNA. */
public final class RnaReader implements FormatReader {
  public static final String BPRNA = "#Name:";

  private static final String SEQUENCE_LETTERS = "ACGUTNRYKMSWBDHVXIP&+-_* \t,;";
  private static final List<String> SUMMARIES =
      List.of("frequency of mfe", "free energy of ensemble", "minimum free energy");

  private final Source source;
  private final Lines lines;

  /** The line of the header or sequence of a record that has had no structure yet, or 0. */
  private long awaiting;

  private boolean afterHeader;
  private boolean afterSequence;
  private boolean annotated;

  /** Whether the record's first structure came with its energy in round brackets. */
  private boolean folded;

  private boolean noted;

  public RnaReader(Source source) {
    this.source = source;
    this.lines = source.lines();
  }

  /** Whether a line is in IUPAC letters and gaps, perhaps with RNAsubopt's two numbers after it. */
  public static boolean isSequence(String line) {
    int end = 0;
    boolean letter = false;
    while (end < line.length()
        && SEQUENCE_LETTERS.indexOf(Character.toUpperCase(line.charAt(end))) >= 0) {
      letter |= Character.isLetter(line.charAt(end++));
    }
    boolean figures =
        end > 1
            && (line.charAt(end - 1) == ' ' || line.startsWith(" -", end - 2))
            && line.length() - end < 40
            && line.substring(end).matches("[\\d.]+ +[\\d.]+");
    return letter && (end == line.length() || figures) && !ItemSyntax.isMissingValue(line);
  }

  @Override
  public @Nullable Item next() {
    for (String line; (line = lines.next()) != null; ) {
      if (line.startsWith(BPRNA)) {
        startRecord(true);
        annotated = true;
      }
      Cell cell = Cell.of(line, source.syntax());
      if (cell != null && !passesOver(cell.text())) {
        folded |= RnaLine.energyBracket(cell.text()) == '(';
        awaiting = 0;
        afterHeader = false;
        afterSequence = false;
        return LineReader.item(lines.name, lines.number(), 0, line, source.syntax(), false);
      }
    }
    noteAwaiting();
    return null;
  }

  private boolean passesOver(String text) {
    if (text.startsWith(">")
        && !(text.length() > 1 && text.chars().allMatch(c -> "<>_.,:-~()[]{}".indexOf(c) >= 0))) {
      startRecord(true);
      annotated = false;
    } else if (annotated && awaiting == 0 && Character.isLetter(text.charAt(0))) {
      // bpRNA's .st files describe each loop after the structure.
      return true;
    } else if (isSequence(text) || (afterHeader && text.chars().allMatch(Character::isLetter))) {
      if (!afterHeader && !afterSequence) {
        startRecord(false);
      }
      afterHeader = false;
      afterSequence = true;
    } else if (afterSequence && text.length() < 20 && text.matches("\\( *-?\\d+\\.\\d\\d\\)")) {
      // RNALfold ends a record with the sequence and its least energy.
      awaiting = 0;
      afterSequence = false;
    } else if (folded && "[{".indexOf(RnaLine.energyBracket(text)) >= 0) {
      if (!noted) {
        source.note("only the first structure of a record is read, not those of the ensemble");
      }
      noted = true;
    } else {
      return SUMMARIES.stream().anyMatch(text::startsWith);
    }
    return true;
  }

  private void startRecord(boolean header) {
    noteAwaiting();
    awaiting = lines.number();
    afterHeader = header;
    afterSequence = false;
    folded = false;
  }

  private void noteAwaiting() {
    if (awaiting > 0) {
      source.noteAt(awaiting, "skipped a record with no structure");
    }
    awaiting = 0;
  }
}
