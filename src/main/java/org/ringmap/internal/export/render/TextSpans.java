package org.ringmap.internal.export.render;

import java.util.ArrayList;
import java.util.List;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.CSSUtilities;
import org.apache.batik.bridge.TextUtilities;
import org.apache.batik.dom.util.XMLSupport;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Cuts a {@code <text>} wherever its style changes or a character has a position of its own. */
final class TextSpans {
  private static final List<String> POSITIONS = List.of("x", "y", "dx", "dy");

  /** Words in one style. The x and y are NaN where they go on from the words before. */
  record Span(Element styled, String words, double x, double y, double dx, double dy) {}

  /** The positions are in the order of {@link #POSITIONS}, and NaN where none is given. */
  private static final class Letter {
    final int codePoint;
    final Element styled;
    final double[] positions = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};

    Letter(int codePoint, Element styled) {
      this.codePoint = codePoint;
      this.styled = styled;
    }

    boolean startsChunk() {
      return !Double.isNaN(positions[0]) || !Double.isNaN(positions[1]);
    }

    double shift(int axis) {
      return Double.isNaN(positions[2 + axis]) ? 0 : positions[2 + axis];
    }
  }

  private final BridgeContext context;
  private final List<Letter> letters = new ArrayList<>();

  private TextSpans(BridgeContext context) {
    this.context = context;
  }

  /** A chunk starts at a given position, and is anchored as a whole. */
  static List<List<Span>> chunks(Element text, BridgeContext context) {
    TextSpans spans = new TextSpans(context);
    spans.read(text);
    return spans.chunks();
  }

  static boolean holdsWords(Element element) {
    return List.of("tspan", "textPath", "a").contains(element.getLocalName());
  }

  private void read(Element element) {
    int first = letters.size();
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Text text) {
        text.getData().codePoints().forEach(c -> add(c, element));
      } else if (child instanceof Element inner
          && holdsWords(inner)
          && CSSUtilities.convertDisplay(inner)) {
        read(inner);
      }
    }
    for (int kind = 0; kind < POSITIONS.size(); kind++) {
      List<?> values = lengths(element, POSITIONS.get(kind));
      for (int i = 0; i < values.size() && first + i < letters.size(); i++) {
        double[] positions = letters.get(first + i).positions;
        if (Double.isNaN(positions[kind])) {
          positions[kind] = ((Number) values.get(i)).doubleValue();
        }
      }
    }
  }

  private List<?> lengths(Element element, String name) {
    String list = element.getAttribute(name);
    return name.endsWith("x")
        ? TextUtilities.svgHorizontalCoordinateArrayToUserSpace(element, name, list, context)
        : TextUtilities.svgVerticalCoordinateArrayToUserSpace(element, name, list, context);
  }

  private void add(int codePoint, Element styled) {
    boolean space = codePoint <= ' ';
    boolean afterSpace = letters.isEmpty() || letters.get(letters.size() - 1).codePoint == ' ';
    if (!space || !afterSpace || keepsSpaces(styled)) {
      letters.add(new Letter(space ? ' ' : codePoint, styled));
    }
  }

  private static boolean keepsSpaces(Element styled) {
    return XMLSupport.getXMLSpace(styled).equals("preserve");
  }

  private List<List<Span>> chunks() {
    int count = letters.size();
    if (count > 0
        && letters.get(count - 1).codePoint == ' '
        && !keepsSpaces(letters.get(count - 1).styled)) {
      count--;
    }
    List<List<Span>> chunks = new ArrayList<>();
    for (int i = 0; i < count; ) {
      Letter first = letters.get(i);
      StringBuilder words = new StringBuilder();
      do {
        words.appendCodePoint(letters.get(i++).codePoint);
      } while (i < count && continues(letters.get(i), first));
      if (chunks.isEmpty() || first.startsChunk()) {
        chunks.add(new ArrayList<>());
      }
      double[] at = first.positions;
      chunks
          .get(chunks.size() - 1)
          .add(
              new Span(
                  first.styled, words.toString(), at[0], at[1], first.shift(0), first.shift(1)));
    }
    return chunks;
  }

  private static boolean continues(Letter letter, Letter first) {
    return letter.styled.equals(first.styled)
        && !letter.startsChunk()
        && letter.shift(0) == 0
        && letter.shift(1) == 0;
  }
}
