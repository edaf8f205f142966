package org.dyck.picture.figure;

/** The palette, for light and dark paper. The hues are Okabe and Ito's colour-blind-safe ones. */
enum Colour {
  PAPER("FFFFFF", "16181D"),
  INK("1B1F27", "E8EAED"),
  MUTED("656C78", "9AA3B0"),
  FAINT("D9DDE3", "3A404B"),
  VERMILION("D55E00", "FF8A3D"),
  BLUE("0072B2", "56B4E9"),
  PALE_BLUE("D9EDF9", "143A52"),
  ORANGE("B87B00", "E69F00"),
  PALE_ORANGE("FCEBC2", "4A3608");

  final String light;
  final String dark;

  Colour(String light, String dark) {
    this.light = light;
    this.dark = dark;
  }
}
