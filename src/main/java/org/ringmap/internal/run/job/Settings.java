package org.ringmap.internal.run.job;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.read.common.SignageOptions;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.text.Encoding;

/** The keys that were given, with their checked values. Immutable. */
public final class Settings {
  public static final Settings NONE = new Settings(new LinkedHashMap<>(), Encoding.UNKNOWN);

  private final Map<String, List<String>> words;

  /** What stands in for {@link Keys#ENCODING} where that is not set. */
  private final Encoding earlier;

  private Settings(Map<String, List<String>> words, Encoding earlier) {
    this.words = words;
    this.earlier = earlier;
  }

  Settings withEarlier(Encoding codePages) {
    return new Settings(words, codePages);
  }

  /** Sets a key from one piece of text, in which commas part the members of a list. */
  public Settings with(Key<?> key, String text) {
    return with(
        key,
        key.value().form() == Value.Form.LIST
            ? Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList()
            : List.of(text));
  }

  /** Sets a key, or fails as a usage error that says what is wrong with the value. */
  public Settings with(Key<?> key, List<String> value) {
    if (value.size() != 1 && !key.value().form().isPlural()) {
      throw Failure.usage(key.name() + " takes one value.");
    }
    Objects.requireNonNull(key.value().reader().apply(value));
    Map<String, List<String>> more = new LinkedHashMap<>(words);
    more.put(key.name(), List.copyOf(value));
    return new Settings(more, earlier);
  }

  Settings only(Predicate<Key<?>> which) {
    Map<String, List<String>> kept = new LinkedHashMap<>(words);
    Keys.all().stream().filter(which.negate()).forEach(key -> kept.remove(key.name()));
    return new Settings(kept, earlier);
  }

  public Settings overriddenBy(Settings others) {
    Map<String, List<String>> both = new LinkedHashMap<>(words);
    both.putAll(others.words);
    return new Settings(both, earlier);
  }

  public <T> @Nullable T get(Key<T> key) {
    List<String> value = words.get(key.name());
    return value == null ? null : key.value().reader().apply(value);
  }

  public <T> T get(Key<T> key, T otherwise) {
    return Objects.requireNonNullElse(get(key), otherwise);
  }

  public boolean isOn(Key<Boolean> flag) {
    return get(flag, false);
  }

  /** The value as it was written. */
  @Nullable List<String> words(Key<?> key) {
    return words.get(key.name());
  }

  /** Text that differs whenever the value of one of these keys does. */
  public String summary(Predicate<Key<?>> which) {
    StringBuilder summary = new StringBuilder();
    for (Key<?> key : Keys.all()) {
      List<String> value = words(key);
      if (value != null && which.test(key)) {
        summary.append(key.name()).append('=').append(String.join("\0", value)).append('\n');
      }
    }
    return summary.toString();
  }

  public ReadOptions readOptions() {
    String encoding = get(Keys.ENCODING);
    return new ReadOptions(
        get(Keys.MODES, List.of()),
        get(Keys.LINES, List.of()),
        get(Keys.EXCLUDE_LINES, List.of()),
        get(Keys.DATE),
        get(Keys.LANGUAGE),
        get(Keys.WHERE, List.of()),
        get(Keys.LINE_NAME),
        get(Keys.LINE_COLOR),
        get(Keys.STATION_NAME),
        get(Keys.CRS),
        encoding == null ? earlier : Encoding.named(encoding),
        get(Keys.FEED, List.of()),
        get(Keys.LAYERS, List.of()),
        List.of(),
        List.of(),
        new SignageOptions(
            get(Keys.SECOND_LANGUAGE),
            get(Keys.SECOND_NAME),
            isOn(Keys.STEP_FREE) || isOn(Keys.NOT_STEP_FREE),
            isOn(Keys.STATION_CODES)),
        ServicePeriod.of(
            get(Keys.DAY, ServicePeriod.Day.WEEKDAY), get(Keys.HOURS, ServicePeriod.DAYTIME)),
        isOn(Keys.WALKS),
        isOn(Keys.PLANNED),
        isOn(Keys.KEEP_NAMES),
        get(Keys.CRS) == null ? List.of() : localBackdrop());
  }

  private List<Path> localBackdrop() {
    return Stream.of(Keys.WATER, Keys.LAND, Keys.ZONES)
        .flatMap(key -> get(key, List.of()).stream())
        .filter(input -> input instanceof Input.Local && !input.equals(Keys.FEED_ZONES))
        .map(input -> ((Input.Local) input).path())
        .toList();
  }
}
