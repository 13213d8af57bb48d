package org.ringmap.internal.export.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;

/** A value in a stored file. It knows where it lies, so that a complaint about it can say so. */
record Member(Path file, String pointer, JsonNode value) {
  boolean has(String name) {
    return value.hasNonNull(name);
  }

  Member get(String name) {
    return new Member(file, pointer + "/" + name, value.path(name));
  }

  Member get(int index) {
    return new Member(file, pointer + "/" + index, value.path(index));
  }

  String text() {
    require(value.isTextual(), "a string");
    return value.textValue();
  }

  @Nullable String textOrNull(String name) {
    return has(name) ? get(name).text() : null;
  }

  String textOrEmpty(String name) {
    return has(name) ? get(name).text() : "";
  }

  double number() {
    require(value.isNumber() && Double.isFinite(value.doubleValue()), "a number");
    return value.doubleValue();
  }

  /** A size or a scale. The limits are far beyond any map's, and keep later searches finite. */
  double size() {
    require(number() > 1e-3 && number() < 1e7, "a usable size");
    return number();
  }

  <E extends Enum<E>> E constant(Class<E> type) {
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(text().replace('-', '_'))) {
        return constant;
      }
    }
    throw damaged("has the unknown value \"" + text() + "\"");
  }

  List<Member> elements() {
    return list(Function.identity());
  }

  <T> List<T> list(Function<Member, T> reader) {
    require(value.isArray(), "a list");
    List<T> list = new ArrayList<>();
    for (int i = 0; i < value.size(); i++) {
      list.add(reader.apply(get(i)));
    }
    return list;
  }

  <T> List<T> listOrEmpty(String name, Function<Member, T> reader) {
    return has(name) ? get(name).list(reader) : List.of();
  }

  Failure damaged(String fault) {
    return Json.damaged(file, pointer + " " + fault);
  }

  private void require(boolean holds, String expected) {
    if (!holds) {
      throw damaged(value.isMissingNode() ? "is missing" : "is not " + expected);
    }
  }
}
