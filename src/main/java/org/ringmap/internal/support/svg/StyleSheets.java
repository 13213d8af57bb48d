package org.ringmap.internal.support.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jsoup.select.Selector;
import org.w3c.dom.Element;

/**
 * Moves a file's style rules onto the elements that they select. Left as rules, they would also
 * select parts of the new map, and of the web page round it.
 */
final class StyleSheets {
  private static final Pattern IMPORTANT = Pattern.compile("\\s*!\\s*important$");
  private static final Pattern ONE_CLASS = Pattern.compile("\\.[-\\w]+");
  private static final Pattern ID = Pattern.compile("#");
  private static final Pattern CLASS = Pattern.compile("[.\\[:]");
  private static final Pattern TYPE = Pattern.compile("(^|[\\s>+~])[a-zA-Z]");

  private record Rule(String selector, Map<String, String> declarations) {
    long specificity() {
      return count(ID) * 10_000 + count(CLASS) * 100 + count(TYPE);
    }

    private long count(Pattern part) {
      return part.matcher(selector).results().count();
    }
  }

  private StyleSheets() {}

  static void inline(Element root, Consumer<String> leftOut) {
    List<Element> elements = Markup.all(root);
    List<Rule> rules = new ArrayList<>();
    for (Element element : elements) {
      if ("style".equals(element.getLocalName())) {
        rules.addAll(rules(element.getTextContent(), leftOut));
      }
    }
    rules.sort(Comparator.comparingLong(Rule::specificity));
    Map<Element, Map<String, String>> styles = new HashMap<>();
    if (!rules.isEmpty()) {
      Map<org.jsoup.nodes.Element, Element> originals = new HashMap<>();
      org.jsoup.nodes.Element tree = selectable(root, originals);
      Map<String, List<org.jsoup.nodes.Element>> byClass = new HashMap<>();
      for (org.jsoup.nodes.Element each : tree.getAllElements()) {
        each.classNames()
            .forEach(name -> byClass.computeIfAbsent(name, first -> new ArrayList<>()).add(each));
      }
      for (Rule rule : rules) {
        try {
          // Illustrator writes a rule for each of up to thousands of classes.
          for (org.jsoup.nodes.Element selected :
              ONE_CLASS.matcher(rule.selector()).matches()
                  ? byClass.getOrDefault(rule.selector().substring(1), List.of())
                  : tree.select(rule.selector())) {
            overrule(
                styles.computeIfAbsent(originals.get(selected), first -> new LinkedHashMap<>()),
                rule.declarations());
          }
        } catch (Selector.SelectorParseException | IllegalArgumentException unknown) {
          leftOut.accept("the style rule for " + rule.selector());
        }
      }
    }
    for (Element element : elements) {
      Map<String, String> style = styles.getOrDefault(element, new LinkedHashMap<>());
      overrule(style, Declarations.parse(element.getAttribute("style")));
      style.replaceAll(
          (property, value) ->
              isImportant(value) ? IMPORTANT.matcher(value).replaceFirst("") : value);
      String transform = style.remove("transform");
      if (transform != null) {
        element.setAttribute("transform", transform.replaceAll("px|deg", ""));
      }
      Declarations.write(element, style);
      element.removeAttribute("class");
    }
  }

  private static void overrule(Map<String, String> style, Map<String, String> later) {
    later.forEach(
        (property, value) ->
            style.merge(
                property,
                value,
                (old, next) -> isImportant(old) && !isImportant(next) ? old : next));
  }

  private static boolean isImportant(String value) {
    return value.endsWith("important") && IMPORTANT.matcher(value).find();
  }

  private static List<Rule> rules(String sheet, Consumer<String> leftOut) {
    String css = sheet.replaceAll("(?s)/\\*.*?\\*/", "");
    List<Rule> rules = new ArrayList<>();
    int start = 0;
    int body = 0;
    int depth = 0;
    for (int at = 0; at < css.length(); at++) {
      char c = css.charAt(at);
      if (c == '{' && depth++ == 0) {
        body = at;
      } else if ((c == '}' && depth > 0 && --depth == 0) || (c == ';' && depth == 0)) {
        String head = css.substring(start, c == ';' ? at : body).strip();
        if (head.startsWith("@")) {
          leftOut.accept("a style sheet's " + head.split("[^-@\\w]", 2)[0]);
        } else if (c == '}') {
          for (String selector : head.split(",", -1)) {
            rules.add(new Rule(selector.strip(), Declarations.parse(css.substring(body + 1, at))));
          }
        }
        start = at + 1;
      }
    }
    return rules;
  }

  /** The same tree as jsoup's elements, which know CSS selectors. */
  private static org.jsoup.nodes.Element selectable(
      Element element, Map<org.jsoup.nodes.Element, Element> originals) {
    org.jsoup.nodes.Element copy = new org.jsoup.nodes.Element(element.getLocalName());
    Markup.attributes(element).forEach(each -> copy.attr(each.getName(), each.getValue()));
    Markup.children(element).forEach(child -> copy.appendChild(selectable(child, originals)));
    originals.put(copy, element);
    return copy;
  }
}
