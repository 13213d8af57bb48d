package org.ringmap.internal.support.type;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.fontbox.ttf.FontHeaders;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Takes one font out of a file, which may be a collection or a variable font. */
public final class FontChoice {
  private static final int ITALIC = 2;
  private static final int NORMAL_WIDTH = 5;

  private record Member(Sfnt tables, FontHeaders about) {
    int weight() {
      return about.getOS2Windows() == null
          ? FontFile.REGULAR
          : about.getOS2Windows().getWeightClass();
    }

    boolean upright() {
      return (about.getHeaderMacStyle() & ITALIC) == 0;
    }

    boolean usualWidth() {
      return about.getOS2Windows() == null || about.getOS2Windows().getWidthClass() == NORMAL_WIDTH;
    }

    boolean called(String name) {
      return name.equalsIgnoreCase(about.getName()) || name.equalsIgnoreCase(about.getFontFamily());
    }
  }

  private FontChoice() {}

  /**
   * The font nearest to a weight.
   *
   * @param name the family or PostScript name of a member of a collection; empty for any
   * @throws IOException with a clause that says what is wrong with the file
   */
  public static FontFile of(byte[] file, String name, int weight) throws IOException {
    List<Member> members = new ArrayList<>();
    for (Sfnt tables : Sfnt.read(file)) {
      if (tables.has("CFF2")) {
        throw new IOException("it is variable with PostScript outlines. Use its static files");
      }
      members.add(
          new Member(
              tables,
              new OTFParser().parseTableHeaders(new RandomAccessReadBuffer(headers(tables)))));
    }
    Optional<Member> best =
        members.stream()
            .filter(member -> name.isEmpty() || member.called(name))
            .min(
                Comparator.comparing((Member member) -> !member.upright())
                    .thenComparing(member -> !member.usualWidth())
                    .thenComparingInt(member -> Math.abs(member.weight() - weight)));
    if (best.isEmpty()) {
      List<String> names = members.stream().map(member -> member.about().getName()).toList();
      throw new IOException("it holds only " + String.join(", ", names));
    }
    Sfnt tables = best.get().tables();
    if (!tables.has("glyf") && !tables.has("CFF ")) {
      throw new IOException("it has pictures, and no outlines");
    }
    return tables.has("gvar")
        ? new FontFile(VariableFont.at(tables, weight), FontFile.Origin.VARIABLE)
        : new FontFile(tables, FontFile.Origin.STATIC);
  }

  /** Without the large tables, which the members of a collection would each copy. */
  private static byte[] headers(Sfnt tables) {
    return tables.without("CFF ", "glyf", "gvar", "GSUB", "GPOS").bytes();
  }
}
