package org.ringmap.internal.support.gis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.roastedroot.sqlite4j.SQLiteConfig;
import io.roastedroot.sqlite4j.SQLiteConnection;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.text.JsonFile;

/** Reads the tables of features of a GeoPackage, from a copy in memory. */
final class GeoPackage {
  private static final int MOST_MEGABYTES = 250;

  /**
   * Where SQLite's header says that the file has a write-ahead log, which no copy in memory can.
   */
  private static final int LOG_MODE = 18;

  /** The sizes of the box that may come before a geometry, by the code in its flags. */
  private static final int[] BOX_BYTES = {0, 32, 48, 48, 64, 0, 0, 0};

  private static final int EMPTY_FLAG = 0x10;

  /** A view is left out, since it is a query that may run for ever. */
  private static final String TABLES =
      """
      SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id,
             s.definition, m.type
      FROM gpkg_geometry_columns g
      JOIN sqlite_master m ON lower(m.name) = lower(g.table_name) AND m.type IN ('table', 'view')
      LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
      ORDER BY g.table_name""";

  private final DataFile file;
  private final Connection database;

  private GeoPackage(DataFile file, Connection database) {
    this.file = file;
    this.database = database;
  }

  /** The layers can be read until the set of files is closed. */
  static List<NamedLayer> layers(DataFile file, FileSet fileSet, Findings findings) {
    file.requireAtMost(MOST_MEGABYTES, "a GeoPackage");
    DataFile log = fileSet.sidecar(file, "gpkg-wal");
    if (log != null && log.size() > 0) {
      findings.warn(
          "unsaved-changes",
          file.title()
              + " is open in another program, and its latest changes are not read. Close it there.");
    }
    try {
      byte[] bytes = file.bytes();
      if (bytes.length % 512 != 0) {
        throw file.damaged("it ends within a page", null);
      }
      bytes[LOG_MODE] = 1;
      bytes[LOG_MODE + 1] = 1;
      SQLiteConnection database =
          (SQLiteConnection) new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
      fileSet.closeAlso(database);
      database.deserialize("main", bytes);
      return new GeoPackage(file, database).layers(findings);
    } catch (IOException e) {
      throw file.unreadable(e);
    } catch (SQLException e) {
      if (String.valueOf(e.getMessage()).contains("no such table: gpkg_")) {
        throw Failure.badInput(
            file.title()
                + " is an SQLite database without the feature tables of a GeoPackage. Export its vector layers as a GeoPackage.",
            e);
      }
      throw file.damaged("SQLite cannot read it", e);
    }
  }

  private List<NamedLayer> layers(Findings findings) throws SQLException {
    List<NamedLayer> layers = new ArrayList<>();
    try (Statement query = database.createStatement();
        ResultSet found = query.executeQuery(TABLES)) {
      while (found.next()) {
        String table = found.getString(1);
        String column = found.getString(2);
        String crs = crs(found.getString(3) + ":" + found.getInt(4), found.getString(5));
        if (found.getString(6).equals("view")) {
          findings.leftOut(
              "layer-left-out",
              file.title() + ": " + table + " is a view. Save it as a table to have it read.");
        } else {
          layers.add(new NamedLayer(table, () -> new SourceLayer(features(table, column), crs)));
        }
      }
    }
    return layers;
  }

  /**
   * The ids 0 and -1 stand for no system. A code may be newer than the tables, or a private one.
   */
  private static String crs(String code, @Nullable String definition) {
    if (code.matches(".*:(0|-1)") && (definition == null || !definition.startsWith("PROJCS"))) {
      return "";
    }
    boolean defined = definition != null && CoordinateSystems.isText(definition);
    return definition != null && defined && !code.matches("(?i)EPSG:4326") ? definition : code;
  }

  private List<SourceFeature> features(String table, String geometry) {
    List<SourceFeature> features = new ArrayList<>();
    try (Statement query = database.createStatement();
        ResultSet rows =
            query.executeQuery("SELECT * FROM \"" + table.replace("\"", "\"\"") + "\"")) {
      List<String> columns = new ArrayList<>();
      for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
        columns.add(rows.getMetaData().getColumnName(i));
      }
      while (rows.next()) {
        Interruption.check();
        ObjectNode properties = JsonFile.MAPPER.createObjectNode();
        List<Outline> outlines = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
          Object cell = rows.getObject(i + 1);
          if (cell instanceof byte[] blob) {
            if (columns.get(i).equalsIgnoreCase(geometry)) {
              outlines.addAll(outlines(blob));
            }
          } else if (cell instanceof Double number) {
            properties.put(columns.get(i), number);
          } else if (!columns.get(i).equals("fid")) {
            properties.put(columns.get(i), cell == null ? "" : cell.toString());
          }
        }
        features.add(new SourceFeature("", properties, outlines));
      }
    } catch (SQLException
        | BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException e) {
      throw file.damaged("row " + (features.size() + 1) + " of " + table + " cannot be read", e);
    }
    return features;
  }

  private static List<Outline> outlines(byte[] blob) {
    return (blob[3] & EMPTY_FLAG) != 0
        ? List.of()
        : WellKnownBinary.read(ByteBuffer.wrap(blob).position(8 + BOX_BYTES[(blob[3] >> 1) & 7]));
  }
}
