package org.dyck.base.text;

import org.teavm.jso.JSBody;

/** Stands in for {@code Unicode} in the browser, which has the tables itself. */
public final class BrowserUnicode {
  private BrowserUnicode() {}

  /** Returns a text in the composed form, NFC. */
  @JSBody(params = "text", script = "return text.normalize();")
  public static native String composed(String text);
}
