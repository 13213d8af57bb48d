package org.ringmap.internal.draw.theme;

import java.util.HexFormat;
import java.util.List;

/** Keeps colours readable on one another, by the contrast ratio of WCAG 2. */
public final class Contrast {
  private static final String WHITE = "ffffff";
  private static final String BLACK = "000000";
  private static final int STEPS = 50;
  private static final double LEGIBLE_BOLD = 2.6;

  private Contrast() {}

  /** From 1, for equal lightness, to 21. */
  static double ratio(String a, String b) {
    double first = luminance(a) + 0.05;
    double second = luminance(b) + 0.05;
    return Math.max(first, second) / Math.min(first, second);
  }

  /** White, unless the colour is too pale for it. */
  public static String textOn(String color) {
    return ratio(color, WHITE) >= LEGIBLE_BOLD ? WHITE : BLACK;
  }

  /** The publisher's own choice, if there is one and it can be read. */
  public static String textOn(String color, String wanted) {
    return !wanted.isEmpty() && ratio(color, wanted) >= LEGIBLE_BOLD ? wanted : textOn(color);
  }

  /**
   * The colour, darkened or lightened no more than it takes to reach this ratio. It is made
   * brighter before it is made paler, which keeps it vivid.
   */
  public static String against(String color, String background, double least) {
    boolean darken = ratio(background, BLACK) > ratio(background, WHITE);
    String changed = color;
    for (String target : darken ? List.of(BLACK) : List.of(brightest(color), WHITE)) {
      String start = changed;
      for (int step = 1; step <= STEPS && ratio(changed, background) < least; step++) {
        changed = mixed(start, target, step);
      }
    }
    return changed;
  }

  /** Of the same hue and saturation. */
  private static String brightest(String color) {
    byte[] channels = HexFormat.of().parseHex(color);
    int most = 1;
    for (byte channel : channels) {
      most = Math.max(most, Byte.toUnsignedInt(channel));
    }
    for (int i = 0; i < channels.length; i++) {
      channels[i] = (byte) (Byte.toUnsignedInt(channels[i]) * 255 / most);
    }
    return HexFormat.of().formatHex(channels);
  }

  private static String mixed(String from, String to, int step) {
    byte[] channels = HexFormat.of().parseHex(from);
    byte[] target = HexFormat.of().parseHex(to);
    for (int i = 0; i < channels.length; i++) {
      int value = Byte.toUnsignedInt(channels[i]);
      channels[i] = (byte) (value + (Byte.toUnsignedInt(target[i]) - value) * step / STEPS);
    }
    return HexFormat.of().formatHex(channels);
  }

  private static double luminance(String color) {
    byte[] channels = HexFormat.of().parseHex(color);
    return 0.2126 * linear(channels[0])
        + 0.7152 * linear(channels[1])
        + 0.0722 * linear(channels[2]);
  }

  private static double linear(byte channel) {
    double value = Byte.toUnsignedInt(channel) / 255.0;
    return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
  }
}
