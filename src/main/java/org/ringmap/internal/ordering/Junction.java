package org.ringmap.internal.ordering;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.drawing.Place;
import org.ringmap.internal.network.Line;

/** A place at which stretches end, and what the orders of its arms cost there. */
final class Junction {
  /** Two arms that have several lines in common. */
  private record Passage(Stretch from, Stretch to) {}

  private final List<Stretch> bundles = new ArrayList<>();
  private final List<Meeting> meetings = new ArrayList<>();
  private final List<List<Meeting>> meetingsByLine = new ArrayList<>();
  private final List<Passage> passages = new ArrayList<>();
  private final List<Stretch> withEnds = new ArrayList<>();
  private final int[] armCount;

  /**
   * @param arms counterclockwise
   */
  Junction(Place place, List<Arm> arms, List<Line> lines, long placePenalty) {
    armCount = new int[lines.size()];
    for (Arm arm : arms) {
      for (int line : arm.stretch().order()) {
        armCount[line]++;
      }
    }
    findMeetings(place, arms, lines, placePenalty);
    for (Arm arm : arms) {
      Stretch stretch = arm.stretch();
      if (stretch.size() > 1 && !bundles.contains(stretch)) {
        bundles.add(stretch);
      }
      if (stretch.size() > 2 && hasEndingLine(stretch)) {
        withEnds.add(stretch);
      }
      for (Arm other : arms) {
        if (other.stretch().size() > 2
            && !other.equals(arm)
            && common(stretch, other.stretch()) > 1) {
          passages.add(new Passage(stretch, other.stretch()));
        }
      }
    }
  }

  /** The stretches here that have more than one line, each once. */
  List<Stretch> bundles() {
    return bundles;
  }

  List<Meeting> meetings() {
    return meetings;
  }

  long cost() {
    long cost = untidiness();
    for (Meeting meeting : meetings) {
      cost += meeting.cost();
    }
    return cost;
  }

  /** The part of {@link #cost()} that depends on where a line is. */
  long cost(int line) {
    long cost = untidiness();
    for (Meeting meeting : meetingsByLine.get(line)) {
      cost += meeting.cost();
    }
    return cost;
  }

  private void findMeetings(Place place, List<Arm> arms, List<Line> lines, long placePenalty) {
    List<Meeting.Party> parties = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      meetingsByLine.add(armCount[line] < 2 ? List.of() : new ArrayList<>());
      if (armCount[line] < 2) {
        continue;
      }
      Meeting.Party party =
          new Meeting.Party(
              line, Meeting.Way.of(line, lines.get(line).id(), arms, place.exclusions()));
      for (Meeting.Party earlier : parties) {
        Meeting meeting = new Meeting(earlier, party, arms, placePenalty);
        if (!meeting.shared().isEmpty()) {
          meetings.add(meeting);
          meetingsByLine.get(line).add(meeting);
          meetingsByLine.get(earlier.line()).add(meeting);
        }
      }
      parties.add(party);
    }
  }

  private long untidiness() {
    long cost = 0;
    for (int i = 0; i < passages.size(); i++) {
      cost += separations(passages.get(i).from(), passages.get(i).to()) * Penalty.SEPARATION;
    }
    for (int i = 0; i < withEnds.size(); i++) {
      cost += endsInside(withEnds.get(i)) * Penalty.END_INSIDE;
    }
    return cost;
  }

  private static int separations(Stretch from, Stretch to) {
    int count = 0;
    int last = -1;
    for (int i = 0; i < from.size(); i++) {
      int rank = to.rank(from.lineAt(i));
      if (last >= 0 && rank >= 0 && Math.abs(rank - last) > 1) {
        count++;
      }
      last = rank;
    }
    return count;
  }

  private int endsInside(Stretch stretch) {
    int inside = 0;
    int lastRunningOn = -1;
    for (int i = 0; i < stretch.size(); i++) {
      if (armCount[stretch.lineAt(i)] > 1) {
        inside += lastRunningOn < 0 ? 0 : i - lastRunningOn - 1;
        lastRunningOn = i;
      }
    }
    return inside;
  }

  private boolean hasEndingLine(Stretch stretch) {
    for (int line : stretch.order()) {
      if (armCount[line] == 1) {
        return true;
      }
    }
    return false;
  }

  private static int common(Stretch a, Stretch b) {
    int count = 0;
    for (int line : a.order()) {
      count += b.has(line) ? 1 : 0;
    }
    return count;
  }
}
