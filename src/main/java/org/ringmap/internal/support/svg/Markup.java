package org.ringmap.internal.support.svg;

import java.awt.geom.AffineTransform;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.batik.parser.AWTTransformProducer;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** SVG's plain parts: children, lengths, numbers and transforms. */
public final class Markup {
  public static final String SVG = "http://www.w3.org/2000/svg";
  public static final String XLINK = "http://www.w3.org/1999/xlink";
  public static final String INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";

  /** A reference to another element of the file, whose id is the first group. */
  public static final Pattern REFERENCE =
      Pattern.compile("url\\(\\s*['\"]?#([^'\")\\s]+)['\"]?\\s*\\)");

  private static final Pattern LENGTH =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)([a-z]*|%)");

  private Markup() {}

  public static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  /** The element and all within it, in the order of the file. */
  public static List<Element> all(Element top) {
    List<Element> all = new ArrayList<>(List.of(top));
    children(top).forEach(child -> all.addAll(all(child)));
    return all;
  }

  public static List<Attr> attributes(Element element) {
    List<Attr> attributes = new ArrayList<>();
    for (int i = 0; i < element.getAttributes().getLength(); i++) {
      attributes.add((Attr) element.getAttributes().item(i));
    }
    return attributes;
  }

  /** A list of lengths in user units. Ems and percentages are of {@code whole}. */
  static List<Double> lengths(String text, double whole) {
    List<Double> lengths = new ArrayList<>();
    for (Matcher length = LENGTH.matcher(text); length.find(); ) {
      double unit =
          switch (length.group(2)) {
            case "pt" -> 96 / 72.0;
            case "pc" -> 16;
            case "mm" -> 96 / 25.4;
            case "cm" -> 96 / 2.54;
            case "in" -> 96;
            case "em" -> whole;
            case "%" -> whole / 100;
            default -> 1;
          };
      lengths.add(Double.parseDouble(length.group(1)) * unit);
    }
    return lengths;
  }

  public static List<Double> numbers(String text) {
    return lengths(text, 1);
  }

  public static double length(String text, double whole, double otherwise) {
    List<Double> lengths = lengths(text, whole);
    return lengths.isEmpty() ? otherwise : lengths.get(0);
  }

  /** The left, top, width and height of an SVG's page, in its own units. A missing size is 0. */
  public static List<Double> viewBox(Element svg) {
    List<Double> box = numbers(svg.getAttribute("viewBox"));
    return box.size() == 4
        ? box
        : List.of(
            0.0,
            0.0,
            length(svg.getAttribute("width"), 0, 0),
            length(svg.getAttribute("height"), 0, 0));
  }

  public static String number(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The numbers of a list, each times a factor. A word such as {@code none} stays. */
  public static String times(String list, double factor) {
    List<Double> numbers = numbers(list);
    return numbers.isEmpty()
        ? list
        : numbers.stream().map(each -> number(each * factor, 3)).collect(Collectors.joining(" "));
  }

  public static AffineTransform transformOf(Element element) {
    String list = element.getAttribute("transform").strip();
    return list.isEmpty() || list.equals("none")
        ? new AffineTransform()
        : AWTTransformProducer.createAffineTransform(list);
  }

  /** Applies a transform to an element after its own. */
  public static void transform(Element element, AffineTransform outer) {
    double[] matrix = new double[6];
    outer.getMatrix(matrix);
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < matrix.length; i++) {
      parts.add(number(matrix[i], i < 4 ? 6 : 2));
    }
    boolean shift = parts.subList(0, 4).equals(Arrays.asList("1", "0", "0", "1"));
    String text =
        shift
            ? "translate(" + String.join(" ", parts.subList(4, 6)) + ")"
            : "matrix(" + String.join(" ", parts) + ")";
    if (!text.equals("translate(0 0)")) {
      element.setAttribute("transform", (text + " " + element.getAttribute("transform")).strip());
    }
  }
}
