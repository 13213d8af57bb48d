package org.ringmap.internal.export.render;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.awt.Color;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ringmap.internal.support.diagnostics.Failure;

/** The ICC profile of a press and its paper. */
public final class PressProfile {
  private static final long MOST_BYTES = 64 << 20;

  private final byte[] bytes;
  private final ICC_ColorSpace space;

  private PressProfile(byte[] bytes, ICC_ColorSpace space) {
    this.bytes = bytes;
    this.space = space;
  }

  /** Fails unless the file is a CMYK profile that colours can be converted with. */
  public static PressProfile read(Path file) {
    String mend = " Give cmyk the profile that your print shop names, such as PSOcoated_v3.icc.";
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
        throw Failure.usage("there is no ICC profile at " + file + "." + mend);
      }
      byte[] bytes = Files.readAllBytes(file);
      ICC_Profile profile = ICC_Profile.getInstance(bytes);
      if (profile.getColorSpaceType() != ColorSpace.TYPE_CMYK
          || profile.getProfileClass() != ICC_Profile.CLASS_OUTPUT) {
        throw Failure.usage(file + " is not the profile of a CMYK press." + mend);
      }
      PressProfile press = new PressProfile(bytes, new ICC_ColorSpace(profile));
      // A damaged table shows only when it is used.
      press.inks(Color.RED);
      press.tint(Color.GRAY);
      return press;
    } catch (IOException | IllegalArgumentException | CMMException e) {
      throw new Failure(Failure.Kind.USAGE, file + " is not a whole ICC profile." + mend, e);
    }
  }

  byte[] bytes() {
    return bytes.clone();
  }

  /** What the profile calls itself, in the form of ICC's version 2 or 4. */
  String description() {
    byte[] tag = space.getProfile().getData(ICC_Profile.icSigProfileDescriptionTag);
    ByteBuffer data = ByteBuffer.wrap(tag);
    String text =
        tag[0] == 'm'
            ? new String(tag, data.getInt(24), data.getInt(20), UTF_16BE)
            : new String(tag, 12, data.getInt(8), US_ASCII);
    return text.replace("\0", "").strip();
  }

  /** Cyan, magenta, yellow and black from 0 to 1, in whole percent. */
  float[] inks(Color color) {
    float[] inks = space.fromRGB(color.getRGBColorComponents(null));
    for (int i = 0; i < inks.length; i++) {
      inks[i] = Math.round(100 * inks[i]) / 100f;
    }
    return inks;
  }

  /** The share of black ink alone that prints as dark as a colour, or as near as it can. */
  float tint(Color color) {
    float wanted = lightness(color.getRGBColorComponents(null));
    int percent = 0;
    while (percent < 100
        && lightness(space.toRGB(new float[] {0, 0, 0, (percent + 0.5f) / 100})) > wanted) {
      percent++;
    }
    return percent / 100f;
  }

  private static float lightness(float[] rgb) {
    return 0.2126f * rgb[0] + 0.7152f * rgb[1] + 0.0722f * rgb[2];
  }
}
