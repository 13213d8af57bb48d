package org.ringmap.internal.read.gis;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.gis.DataFile;
import org.ringmap.internal.support.gis.FileSet;
import org.ringmap.internal.support.gis.GeoJsonLayer;
import org.ringmap.internal.support.gis.GisFormat;
import org.ringmap.internal.support.gis.NamedLayer;
import org.ringmap.internal.support.osm.OsmFile;
import org.ringmap.internal.support.text.Encoding;

/**
 * The layers that some files have for one purpose, whatever their format: GeoJSON, Shapefile,
 * GeoPackage, KML or OpenStreetMap; loose, in a zip or in a folder. A file that is damaged or lacks
 * a part is bad input, and the name of a layer that no file has is a usage error.
 *
 * @param listing all their layers, as {@code inspect} shows them
 */
public record GisInputs(List<ChosenLayer> layers, String listing) {

  /** The layers of lines and stations. */
  public static GisInputs ofNetwork(List<Path> files, ReadOptions options, Findings findings) {
    return read(files, Purpose.NETWORK, options.layers(), new Envelope(), options, findings);
  }

  /**
   * The layers for any purpose.
   *
   * @param names the layers that the user has chosen, if any
   * @param area in degrees. Of OpenStreetMap's water and zones, only what reaches into it is kept.
   */
  public static GisInputs read(
      List<Path> files,
      Purpose purpose,
      List<String> names,
      Envelope area,
      ReadOptions options,
      Findings findings) {
    Encoding encoding = options.encoding();
    List<ChosenLayer> chosen = new ArrayList<>();
    List<NamedLayer> known = new ArrayList<>();
    StringBuilder listing = new StringBuilder();
    for (Path path : files.stream().map(FileSet::mainFile).distinct().toList()) {
      try (FileSet fileSet = FileSet.open(path)) {
        List<NamedLayer> layers = new ArrayList<>();
        for (DataFile file : fileSet.mainFiles()) {
          GisFormat format = GisFormat.of(file).orElse(null);
          if (format == null && !fileSet.isArchive()) {
            layers.add(
                new NamedLayer(file.stem(), () -> GeoJsonLayer.read(path, encoding, findings)));
          } else if (format == null) {
            throw file.damaged("it does not begin as a ." + file.ending() + " does", null);
          } else if (format.isOpenStreetMap()) {
            OsmFile osm = OsmFile.of(file, format, encoding, findings);
            layers.addAll(
                purpose == Purpose.NETWORK
                    ? List.of(
                        new NamedLayer(
                            file.stem(),
                            () -> OsmRoutes.read(osm, file.title(), options, findings)))
                    : OsmGround.layers(osm, purpose, area));
          } else {
            layers.addAll(format.layers(file, fileSet, encoding, findings));
          }
        }
        if (layers.isEmpty()) {
          throw Failure.badInput(
              path
                  + " has no layer of features. Give GeoJSON, a Shapefile, a GeoPackage, KML or OpenStreetMap data.");
        }
        LayerChoice choice =
            new LayerChoice(path, layers, names, purpose, Modes.selects(options.modes(), Mode.BUS));
        known.addAll(layers);
        chosen.addAll(choice.chosen(findings));
        listing.append(choice.listing());
      } catch (NoSuchFileException e) {
        throw Failure.badInput(path + " does not exist. Check the path.", e);
      } catch (IOException e) {
        throw DataFile.unreadable(path.toString(), e);
      }
    }
    requireKnown(names, known, purpose);
    return new GisInputs(chosen, listing.toString());
  }

  private static void requireKnown(List<String> names, List<NamedLayer> known, Purpose purpose) {
    for (String name : names) {
      if (!known.isEmpty()
          && known.stream().noneMatch(layer -> LayerChoice.isCalled(layer, name))) {
        throw Failure.usage(
            "%s: there is no layer '%s'. Choose among %s."
                .formatted(purpose.option(), name, LayerChoice.names(known)));
      }
    }
  }
}
