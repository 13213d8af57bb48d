package org.ringmap.internal.layout.planarize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ringmap.internal.model.backdrop.RiverTracks;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;

/** A network by index: which lines run on each link, and how they pass through each node. */
public final class IndexedLines {
  /**
   * A line's way through a node from one link to another.
   *
   * @param weight 1 for a line that does not branch here; a fork's ways share the count of corners.
   *     It is 0 for an excluded way past a node where the line does not call, whose track must
   *     still hang together.
   */
  public record Passage(int line, int linkA, int linkB, double weight) {}

  private final Network network;
  private final Map<String, Integer> nodeIndex = new HashMap<>();
  private final Map<String, Integer> lineIndex = new HashMap<>();
  private final List<BitSet> lines = new ArrayList<>();
  private final List<Double> riverWidths = new ArrayList<>();
  private final List<List<Integer>> links = new ArrayList<>();
  private final List<List<Passage>> passages = new ArrayList<>();

  public IndexedLines(Network network) {
    this.network = network;
    network.lines().forEach(line -> lineIndex.put(line.id(), lineIndex.size()));
    for (Node node : network.nodes()) {
      nodeIndex.put(node.id(), links.size());
      links.add(new ArrayList<>());
    }
    for (Edge edge : network.edges()) {
      links.get(node(edge.from())).add(lines.size());
      links.get(node(edge.to())).add(lines.size());
      BitSet set = new BitSet();
      edge.runs().forEach(run -> set.set(line(run.line())));
      lines.add(set);
      riverWidths.add(RiverTracks.width(edge.runs().get(0).line()));
    }
    for (int node = 0; node < links.size(); node++) {
      passages.add(findPassages(node));
    }
  }

  public Network network() {
    return network;
  }

  public int node(String id) {
    return Objects.requireNonNull(nodeIndex.get(id), id);
  }

  public int line(String id) {
    return Objects.requireNonNull(lineIndex.get(id), id);
  }

  public int from(int link) {
    return node(network.edges().get(link).from());
  }

  public int to(int link) {
    return node(network.edges().get(link).to());
  }

  public int otherEnd(int link, int node) {
    return from(link) == node ? to(link) : from(link);
  }

  public List<Integer> linksAt(int node) {
    return Collections.unmodifiableList(links.get(node));
  }

  public BitSet linesOn(int link) {
    return (BitSet) lines.get(link).clone();
  }

  /** In layout units; 0 unless the link stands for a river. */
  public double riverWidth(int link) {
    return riverWidths.get(link);
  }

  public BitSet linesAt(int node) {
    BitSet here = new BitSet();
    links.get(node).forEach(link -> here.or(lines.get(link)));
    return here;
  }

  public List<Passage> passages(int node) {
    return passages.get(node);
  }

  /** The vertex that stands for a node. */
  public Vertex vertex(int node, Point at) {
    boolean station = network.nodes().get(node).station() != null;
    return new Vertex(at, station ? Vertex.Kind.STATION : Vertex.Kind.JUNCTION, node);
  }

  private List<Passage> findPassages(int node) {
    List<Passage> found = new ArrayList<>();
    BitSet here = linesAt(node);
    for (int line = here.nextSetBit(0); line >= 0; line = here.nextSetBit(line + 1)) {
      List<Integer> served = new ArrayList<>();
      for (int link : links.get(node)) {
        if (lines.get(link).get(line)) {
          served.add(link);
        }
      }
      for (int i = 0; i < served.size(); i++) {
        for (int j = 0; j < i; j++) {
          if (!excluded(node, line, served.get(i), served.get(j))) {
            found.add(new Passage(line, served.get(j), served.get(i), 1.0 / (served.size() - 1)));
          } else if (!callsAt(node, line)) {
            found.add(new Passage(line, served.get(j), served.get(i), 0));
          }
        }
      }
    }
    return List.copyOf(found);
  }

  private boolean callsAt(int node, int line) {
    Node at = network.nodes().get(node);
    return at.station() != null && !at.notServing().contains(network.lines().get(line).id());
  }

  private boolean excluded(int node, int line, int linkA, int linkB) {
    String id = network.lines().get(line).id();
    String a = network.nodes().get(otherEnd(linkA, node)).id();
    String b = network.nodes().get(otherEnd(linkB, node)).id();
    return network.nodes().get(node).exclusions().stream().anyMatch(x -> x.forbids(id, a, b));
  }
}
