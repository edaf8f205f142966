package org.dyck.input.reader.rna;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dyck.input.reader.Cell;
import org.dyck.input.reader.FormatReader;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.Items;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.Source;
import org.dyck.word.literal.RnaLine;
import org.jspecify.annotations.Nullable;

/** RNA structures, one a line, in the records of ViennaRNA's programs and of bpRNA. */
public final class RnaReader implements FormatReader {
  public static final String BPRNA = "#Name:";

  private static final String SEQUENCE_LETTERS = "ACGUTNRYKMSWBDHVXIP&+-_* \t,;";
  private static final List<String> SUMMARIES =
      List.of("frequency of mfe", "free energy of ensemble", "minimum free energy", "ud motif");
  private static final String MOTIF = "specified motif detected";

  private static final String WUSS = "<>()[]{}.,:_-~";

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

  /** Whether the line before was a remark of RNAfold that has a structure of its own after it. */
  private boolean afterMotif;

  /** The letters in the sequence of the current record, or 0. */
  private int sequenceLength;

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
        return structure(line);
      }
    }
    noteAwaiting();
    return null;
  }

  /**
   * In WUSS a comma is an unpaired base, and in a table it ends a cell. The length of the sequence
   * tells which, and else the other letters do.
   */
  private Item structure(String line) {
    String text = line.strip();
    String letters = text.indexOf(',') < 0 ? "" : text.substring(0, RnaLine.structureEnd(text));
    if (!letters.isEmpty() && letters.chars().allMatch(c -> WUSS.indexOf(c) >= 0)) {
      int start = line.indexOf(text);
      if (letters.length() == sequenceLength) {
        return lines.item(start, letters.replace(',', '.'), Item.Kind.PLAIN);
      } else if (letters.chars().anyMatch(c -> "().,".indexOf(c) < 0)) {
        Cell cell = requireNonNull(Cell.of(letters, source.syntax()));
        Item item =
            lines.item(start + cell.start(), cell.text().replace(',', '.'), Item.Kind.PLAIN);
        return sequenceLength > 0 || cell.text().equals(letters)
            ? item
            : item.note(
                WUSS,
                "commas at either end are read as empty columns; if they are unpaired bases, write dots");
      }
    }
    return Items.of(lines.name, lines.number(), 0, line, source.syntax(), false);
  }

  private boolean passesOver(String text) {
    boolean belongsToMotif = afterMotif && "(.".indexOf(text.charAt(0)) >= 0;
    afterMotif = text.startsWith(MOTIF);
    if (afterMotif || belongsToMotif) {
      return true;
    } else if (text.startsWith(">")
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
      sequenceLength += text.indexOf(' ') < 0 ? text.length() : text.indexOf(' ');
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
    sequenceLength = 0;
  }

  private void noteAwaiting() {
    if (awaiting > 0) {
      source.noteAt(awaiting, "skipped a record with no structure");
    }
    awaiting = 0;
  }
}
