package org.dyck.base.text;

import java.text.Normalizer;

/** What needs Unicode's tables. The browser build replaces this class. */
public final class Unicode {
  private Unicode() {}

  /** Returns a text in the composed form, NFC. */
  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
