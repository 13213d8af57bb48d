package org.ringmap.internal.read.common;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * What to read for the signage of stations.
 *
 * @param language the BCP 47 tag of the second names
 * @param property the GeoJSON property that holds them
 * @param stepFree whether to mark the stations that the input calls accessible by wheelchair
 * @param codes whether to show the codes that the input gives its stations
 */
public record SignageOptions(
    @Nullable String language, @Nullable String property, boolean stepFree, boolean codes) {
  public static final SignageOptions NONE = new SignageOptions(null, null, false, false);

  /** Warns where the inputs have nothing of what was asked for. */
  public void check(Network network, Findings findings) {
    List<Signage> found = network.stations().stream().map(Station::signage).toList();
    if (stepFree && found.stream().noneMatch(Signage::stepFree)) {
      findings.warn(
          "no-step-free",
          "The inputs call no station step-free, by wheelchair_boarding = 1 in stops.txt or"
              + " wheelchair = yes in GeoJSON. Give the symbols in the job's edits.");
    }
    if (codes
        && found.stream().flatMap(each -> each.symbols().stream()).noneMatch(Symbol::isCode)) {
      findings.warn(
          "no-station-codes",
          "The inputs give no station a code, by stop_code in stops.txt or by a property code or"
              + " ref. Give the codes in the job's edits.");
    }
    if ((language != null || property != null)
        && found.stream().allMatch(signage -> signage.secondName().isEmpty())) {
      findings.warn(
          "no-second-names",
          "The inputs have no second names in '"
              + (property == null ? language : property)
              + "'. `ringmap inspect` lists their languages and properties.");
    }
  }
}
