package org.dyck.notation;

import org.dyck.structure.Bijection;
import org.dyck.word.DyckWord;

/** Both directions of one {@link Notation}. */
interface Codec {
  int ANY_SIZE = -1;

  /** Reads a word. Only notations that cannot tell the size look at it. */
  DyckWord read(String text, int size);

  String write(DyckWord word);

  /** The table of notations. A switch, so that a short run loads only the one it uses. */
  static Codec of(Notation notation) {
    return switch (notation) {
      case PARENS -> LetterCodec.PARENS;
      case BINARY -> LetterCodec.BINARY;
      case ONE_TWO -> LetterCodec.ONE_TWO;
      case STEPS -> LetterCodec.STEPS;
      case DECIMAL -> new DecimalCodec();
      case NEWICK -> Newick.codec(false);
      case BINARY_NEWICK -> Newick.codec(true);
      case ORDERED_TREE -> NestedLists.ORDERED;
      case BINARY_TREE -> NestedLists.BINARY;
      case CLOSINGS -> ListCodec.flat(Bijection.CLOSINGS);
      case AREA_SEQUENCE -> ListCodec.flat(Bijection.AREA_SEQUENCE);
      case HEIGHTS -> ListCodec.flat(Bijection.HEIGHTS);
      case PERMUTATION_312 -> ListCodec.flat(Bijection.PERMUTATION_312);
      case PERMUTATION_132 -> ListCodec.flat(Bijection.PERMUTATION_132);
      case PERMUTATION_321 -> ListCodec.flat(Bijection.PERMUTATION_321);
      case PARKING_FUNCTION -> ListCodec.flat(Bijection.PARKING_FUNCTION);
      case PARTITION -> ListCodec.partition();
      case TABLEAU -> ListCodec.tableau();
      case NONCROSSING_PARTITION -> ListCodec.noncrossingPartition();
      case TRIANGULATION -> ListCodec.triangulation();
    };
  }
}
