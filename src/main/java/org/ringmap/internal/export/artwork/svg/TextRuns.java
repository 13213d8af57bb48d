package org.ringmap.internal.export.artwork.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.svg.Markup;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Follows the pen through a text element, in the element's own units. */
final class TextRuns {
  /**
   * Words in one look. A run that has a place of its own opens a chunk, which is anchored whole.
   */
  private record Run(String words, Look look, Point at, double width, boolean opens) {}

  private static final Pattern WRAPPING = Pattern.compile("\\n\\s*+$|^\\s*\\n\\s*");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final Typeface typeface;
  private final UnaryOperator<String> swatches;
  private final List<Run> runs = new ArrayList<>();
  private Point pen = Point.ORIGIN;
  private boolean placed = true;
  private boolean onPath;

  TextRuns(Element text, Look look, Typeface typeface, UnaryOperator<String> swatches) {
    this.typeface = typeface;
    this.swatches = swatches;
    follow(text, look);
  }

  private void follow(Element element, Look look) {
    double em = look.size();
    onPath |= element.getLocalName().equals("textPath");
    placed |= element.hasAttribute("x") || element.hasAttribute("y");
    pen =
        new Point(
            Markup.length(element.getAttribute("x"), em, pen.x())
                + Markup.length(element.getAttribute("dx"), em, 0),
            Markup.length(element.getAttribute("y"), em, pen.y())
                + Markup.length(element.getAttribute("dy"), em, 0));
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner && !inner.getLocalName().matches("title|desc")) {
        follow(inner, look.within(inner, swatches));
      } else if (child instanceof Text text && !isIndentation(text.getData())) {
        String words =
            SPACES.matcher(WRAPPING.matcher(text.getData()).replaceAll("")).replaceAll(" ");
        double width = em * typeface.width(words, look.isBold());
        runs.add(new Run(words, look, pen, width, placed));
        pen = pen.plus(new Point(width, 0));
        placed = false;
      }
    }
  }

  private static boolean isIndentation(String text) {
    return text.isEmpty() || (text.isBlank() && text.contains("\n"));
  }

  /** Null if there are no words. */
  @Nullable Wording wording() {
    if (runs.stream().allMatch(run -> run.words().isBlank())) {
      return null;
    }
    Look main = look();
    List<Wording> chunks = new ArrayList<>();
    for (int start = 0, end = 1; start < runs.size(); start = end++) {
      StringBuilder words = new StringBuilder(runs.get(start).words());
      double width = runs.get(start).width();
      for (; end < runs.size() && !runs.get(end).opens(); end++) {
        words.append(runs.get(end).words());
        width += runs.get(end).width();
      }
      double share = share(runs.get(start).look());
      Point left = runs.get(start).at().minus(new Point(share * width, 0));
      Wording.Row row = new Wording.Row(words.toString(), left, width);
      chunks.add(new Wording(List.of(row), new Point(1, 0), main.size(), main.isBold(), share));
    }
    return Wording.joined(chunks);
  }

  private static double share(Look look) {
    String anchor = look.get("text-anchor");
    return anchor.equals("middle")
        ? 0.5
        : anchor.equals("end") == look.get("direction").equals("rtl") ? 0 : 1;
  }

  /** That of the longest run. Illustrator kerns a letter by giving it a spacing of its own. */
  Look look() {
    return runs.stream()
        .max(
            Comparator.comparing((Run run) -> run.look().get("letter-spacing").equals("0"))
                .thenComparing(run -> run.words().strip().length()))
        .orElseThrow()
        .look();
  }

  /** Whether rows and one look say all that there is to say of the text. */
  boolean isPlain() {
    return !onPath
        && runs.stream()
                .filter(run -> !run.words().isBlank())
                .map(
                    run -> {
                      Map<String, String> shown = run.look().shown(true, 1);
                      shown.remove("letter-spacing");
                      return shown;
                    })
                .distinct()
                .count()
            == 1;
  }
}
