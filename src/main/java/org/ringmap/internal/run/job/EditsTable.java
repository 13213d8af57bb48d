package org.ringmap.internal.run.job;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ringmap.internal.read.edits.Edits;
import org.ringmap.internal.read.edits.WrongValue;
import org.ringmap.internal.support.diagnostics.Failure;

/** Binds a job's {@code edits} to their records, and puts the binder's faults into plain words. */
final class EditsTable {
  private static final PropertyNamingStrategies.KebabCaseStrategy HYPHENS =
      new PropertyNamingStrategies.KebabCaseStrategy();

  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .setPropertyNamingStrategy(HYPHENS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);

  private EditsTable() {}

  /** Those of the job, or of one of its editions. */
  static Edits read(TomlFile toml, JsonPointer owner) {
    JsonPointer edits = owner.appendProperty("edits");
    JsonNode table = toml.root().at(edits);
    if (table.isMissingNode()) {
      return Edits.NONE;
    }
    checkKeys(toml, edits, Edits.class);
    try {
      return MAPPER
          .readerFor(Edits.class)
          .with(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
          .readValue(table);
    } catch (JsonMappingException e) {
      throw fault(toml, edits, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The binder would build a record first, and so miss a key before it saw the misspelt one. */
  private static void checkKeys(TomlFile toml, JsonPointer at, Class<?> record) {
    JsonNode node = toml.root().at(at);
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      checkKeys(toml, at.appendIndex(i), record);
    }
    RecordComponent[] components = record.getRecordComponents();
    List<String> known =
        Arrays.stream(components).map(component -> HYPHENS.translate(component.getName())).toList();
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      String key = entry.getKey();
      if (!known.contains(key)) {
        throw toml.fault(at.appendProperty(key), unknown(key, entry.getValue(), known));
      }
      if (components[known.indexOf(key)].getGenericType() instanceof ParameterizedType list
          && list.getActualTypeArguments()[0] instanceof Class<?> member
          && member.isRecord()) {
        checkKeys(toml, at.appendProperty(key), member);
      }
    }
  }

  /** A list of tables was meant as edits, even if a key of the job has that name. */
  private static String unknown(String key, JsonNode value, List<String> known) {
    return !value.path(0).isObject()
            && Keys.all().stream().anyMatch(option -> option.name().equals(key))
        ? "'" + key + "' is not a key of an edit. Move it above the first [[edits]] table."
        : "'" + key + "' is not a key of an edit." + Value.nearest(key, known);
  }

  private static Failure fault(TomlFile toml, JsonPointer edits, JsonMappingException cause) {
    JsonPointer at = edits;
    String key = "edits";
    for (JsonMappingException.Reference step : cause.getPath()) {
      if (step.getFieldName() == null) {
        at = at.appendIndex(step.getIndex());
      } else {
        key = step.getFieldName();
        at = at.appendProperty(key);
      }
    }
    if (cause.getCause() instanceof WrongValue wrong) {
      return toml.fault(
          at.appendProperty(wrong.key()), "in this edit, " + wrong.getMessage() + ".");
    }
    Class<?> type = cause instanceof MismatchedInputException e ? e.getTargetType() : null;
    String wanted = "a table, as under [[edits.stations]]";
    if (type == boolean.class || type == Boolean.class) {
      wanted = "true or false";
    } else if (type == String.class) {
      wanted = "text in quotes";
    } else if (type == Double.class) {
      wanted = "a number";
    } else if (type == Integer.class) {
      wanted = "a whole number";
    }
    return toml.fault(at, key + ": this must be " + wanted + ".");
  }
}
