package org.dyck.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.HexFormat;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;

/** Streams that were written once must be read for good. */
class SerialFormTest {
  private static final String WORD =
      "aced00057372001b6f72672e6479636b2e776f72642e4479636b576f726424466f726d00000000000000"
          + "000200015b00086f70656e696e67737400025b427870757200025b42acf317f8060854e0020000787000"
          + "000001b7";
  private static final String TOPOLOGY =
      "aced00057372001b6f72672e6479636b2e747265652e546f706f6c6f677924466f726d00000000000000"
          + "000200035a0008756e726f6f7465645b00066c65617665737400135b4c6a6176612f6c616e672f537472"
          + "696e673b4c000573686170657400184c6f72672f6479636b2f776f72642f4479636b576f72643b787001"
          + "757200135b4c6a6176612e6c616e672e537472696e673badd256e7e91d7b470200007870000000047400"
          + "01617400016274000164740001637372001b6f72672e6479636b2e776f72642e4479636b576f72642446"
          + "6f726d00000000000000000200015b00086f70656e696e67737400025b427870757200025b42acf317f8"
          + "060854e00200007870000000022d01";

  private static String write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return HexFormat.of().formatHex(bytes.toByteArray());
  }

  private static Object read(String hex) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(HexFormat.of().parseHex(hex)))
        .readObject();
  }

  @Test
  void theFormsArePinned() throws Exception {
    DyckWord word = DyckWord.parse("((()(()())))");
    Topology topology = Topology.parse("((a,c),b,d);", Rooting.UNROOTED);
    assertThat(read(WORD)).isEqualTo(word);
    assertThat(read(TOPOLOGY)).isEqualTo(topology);
    assertThat(write(word)).isEqualTo(WORD);
    assertThat(write(topology)).isEqualTo(TOPOLOGY);
  }

  @Test
  void aWordTakesABitABracket() throws Exception {
    for (int size : new int[] {0, 1, 32, 33, 4000}) {
      DyckWord word = DyckWord.parse("()".repeat(size));
      assertThat(read(write(word))).isEqualTo(word);
      assertThat(write(word).length() / 2).isLessThan(100 + size / 4);
    }
  }

  @Test
  void aDamagedFormIsRefused() {
    // The last byte holds the word's brackets, and the last letter names a leaf.
    assertThatThrownBy(() -> read(WORD.replaceFirst("..$", "02")))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("not a Dyck word");
    assertThatThrownBy(() -> read(TOPOLOGY.replaceFirst("740001..(?!.*740001)", "74000161")))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("not a topology");
  }
}
