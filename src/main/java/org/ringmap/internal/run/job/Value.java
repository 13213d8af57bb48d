package org.ringmap.internal.run.job;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Spelling;
import org.ringmap.internal.support.text.TomlText;

/**
 * The kind of value that a key takes, and how to read it from the words of a command line or a job.
 * A wrong word is a usage failure, whose message leaves it to the caller to say where the word was.
 *
 * @param choices the usual words, if there are few
 */
public record Value<T>(Form form, List<String> choices, Function<List<String>, T> reader) {
  /** How a value is written. */
  public enum Form {
    FLAG,
    WORD,
    /** A word that, in a job, is relative to the job's file. */
    PATH,
    /** Several words, which may also be joined by commas. */
    LIST,
    /** Several words that may have commas in them. */
    REPEATED,
    /** Several paths or addresses, written as the inputs of a job are. */
    INPUTS;

    public boolean isPlural() {
      return this == LIST || this == REPEATED || this == INPUTS;
    }
  }

  static Value<Boolean> flag() {
    return new Value<>(
        Form.FLAG,
        List.of(),
        words -> Boolean.valueOf(among(words.get(0), List.of("true", "false"))));
  }

  static Value<String> text() {
    return word(word -> word);
  }

  static Value<String> matching(String pattern, String wanted) {
    return word(word -> check(word, pattern, wanted));
  }

  static Value<Path> path() {
    return new Value<>(Form.PATH, List.of(), words -> path(words.get(0)));
  }

  public static Path path(String word) {
    try {
      return Path.of(word);
    } catch (InvalidPathException e) {
      throw Failure.usage(
          "'%s' is not a path here (%s). If it has letters beyond ASCII, set LC_ALL=C.UTF-8."
              .formatted(word, e.getReason()));
    }
  }

  static Value<List<String>> list(Form form, UnaryOperator<String> each) {
    return new Value<>(form, List.of(), words -> words.stream().map(each).toList());
  }

  static Value<List<String>> words(Form form) {
    return list(form, word -> word);
  }

  static Value<List<Input>> inputs() {
    return new Value<>(Form.INPUTS, List.of(), words -> words.stream().map(Input::ofWord).toList());
  }

  static Value<Integer> integer(int least, int most) {
    String wanted = "a whole number from " + least + " to " + most;
    return word(
        word -> {
          int number = Integer.parseInt(check(word.strip(), "[0-9]{1,9}", wanted));
          if (number < least || number > most) {
            throw isNot(word, wanted);
          }
          return number;
        });
  }

  static Value<Double> fraction() {
    return word(
        word ->
            Double.valueOf(
                check(word.strip(), "0|0?\\.[0-9]+|1(\\.0+)?", "a number from 0 to 1, as in 0.5")));
  }

  static Value<LocalDate> date() {
    return word(
        word -> {
          try {
            return LocalDate.parse(
                word,
                word.contains("-")
                    ? DateTimeFormatter.ISO_LOCAL_DATE
                    : DateTimeFormatter.BASIC_ISO_DATE);
          } catch (DateTimeParseException e) {
            throw isNot(word, "a date written as 2026-03-17");
          }
        });
  }

  static <E extends Enum<E>> Value<E> oneOf(E[] constants) {
    List<String> names = names(constants);
    return new Value<>(
        Form.WORD, names, words -> constants[names.indexOf(among(words.get(0), names))]);
  }

  /** At least one of the constants, each once and in their own order. */
  static <E extends Enum<E>> Value<List<E>> someOf(E[] constants) {
    List<String> names = names(constants);
    return new Value<>(
        Form.LIST,
        names,
        words -> {
          if (words.isEmpty()) {
            throw Failure.usage("nothing is listed. Use " + String.join(", ", names) + ".");
          }
          List<E> chosen = new ArrayList<>();
          words.forEach(word -> chosen.add(constants[names.indexOf(among(word, names))]));
          return chosen.stream().distinct().sorted().toList();
        });
  }

  static <T> Value<T> word(Function<String, T> reader) {
    return new Value<>(Form.WORD, List.of(), words -> reader.apply(words.get(0)));
  }

  Value<T> offering(List<String> words) {
    return new Value<>(form, words, reader);
  }

  static String check(String word, String pattern, String wanted) {
    if (!word.matches(pattern)) {
      throw isNot(word, wanted);
    }
    return word;
  }

  /** The word in lower case, if it is one of the choices. */
  static String among(String word, List<String> choices) {
    String lower = TomlText.keyword(word);
    if (!choices.contains(lower)) {
      throw Failure.usage(
          "'%s' is not one of %s.%s"
              .formatted(word, String.join(", ", choices), nearest(word, choices)));
    }
    return lower;
  }

  static String nearest(String typed, List<String> known) {
    return " Did you mean '" + Spelling.nearest(typed, known, 1).get(0) + "'?";
  }

  private static Failure isNot(String word, String wanted) {
    return Failure.usage("'" + word + "' is not " + wanted + ".");
  }

  private static List<String> names(Enum<?>[] constants) {
    return Arrays.stream(constants).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
  }
}
