package org.ringmap.internal.support.osm;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.gis.DataFile;
import org.ringmap.internal.support.gis.GisFormat;
import org.ringmap.internal.support.text.Encoding;

/**
 * A file of OpenStreetMap data, which is gone through once for each kind of element so that only
 * what is wanted is ever in memory. A file that is damaged, or is the answer to a query that
 * failed, is bad input.
 */
public interface OsmFile {
  /** The cause of the failure where Overpass says that its query failed, with its words. */
  final class Remark extends Exception {
    private static final long serialVersionUID = 1L;

    Remark(String words) {
      super(words);
    }
  }

  static OsmFile of(DataFile file, GisFormat format, Encoding encoding, Findings findings) {
    return format == GisFormat.OSM_PBF
        ? new OsmPbf(file)
        : new OsmText(file, format, encoding, findings);
  }

  /** Hands over at least the elements of one kind that have one of these ids or keys. */
  void scan(
      OsmElement.Kind kind, LongPredicate ids, Set<String> keys, Consumer<OsmElement> visitor);

  /** The day of the data if the file says, or else empty. It is known after a scan. */
  String timestamp();

  /** In the order of their ids. */
  default List<OsmElement> relations(Wanted wanted) {
    Map<OsmElement.Ref, OsmElement> found = new TreeMap<>();
    scan(
        OsmElement.Kind.RELATION,
        id -> false,
        wanted.keys(),
        relation -> {
          if (wanted.accepts(relation)) {
            found.merge(relation.ref(), relation, OsmElement::with);
          }
        });
    return List.copyOf(found.values());
  }
}
