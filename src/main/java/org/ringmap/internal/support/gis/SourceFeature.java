package org.ringmap.internal.support.gis;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * A feature as its file has it, in the file's own coordinates.
 *
 * @param id the id that stands beside its properties, such as "node/12"; or else empty
 * @param outlines the members of its geometry; none if it has no geometry
 */
public record SourceFeature(String id, JsonNode properties, List<Outline> outlines) {}
