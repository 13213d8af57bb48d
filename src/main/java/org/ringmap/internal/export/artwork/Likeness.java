package org.ringmap.internal.export.artwork;

import java.awt.geom.AffineTransform;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.export.artwork.svg.Affine;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.Wording;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.type.Typeface;

/**
 * Compares a leaf of Ringmap's with an object in a user's file. A text of ours may have become
 * several texts there, or paths.
 */
final class Likeness {
  /** What rounding and other ways to write a curve may add up to, in points. */
  static final double TOLERANCE = 0.25;

  /** Programs kern differently, so that a row's far end may be off by this many ems. */
  private static final double KERNING = 0.3;

  /** The sine of half a degree. */
  private static final double NO_TURN = 0.009;

  private final Typeface typeface;
  private final Map<Drawn, Extent> inks = new HashMap<>();

  Likeness(Typeface typeface) {
    this.typeface = typeface;
  }

  /** Whether they show the same words, or the same shape at any size, wherever they are. */
  boolean sameForm(Drawn ours, Drawn theirs) {
    Wording words = ours.wording();
    Wording other = theirs.wording();
    if (words != null && other != null) {
      return words.letters().equals(other.letters());
    }
    if (words != null) {
      // Fonts are slow to give outlines, and most shapes are nothing like the text in size.
      if (Math.abs(ours.extent().width() - theirs.extent().width())
              > (0.6 + Math.abs(words.axis().y())) * words.size()
          || theirs.extent().width() + theirs.extent().height() < 0.6 * words.size()) {
        return false;
      }
      Extent ink = ink(ours, words);
      return theirs.leaves().stream().allMatch(leaf -> leaf.kind() == Drawn.Kind.SHAPE)
          && Math.abs(ink.width() - theirs.extent().width()) < KERNING * words.size()
          && Math.abs(ink.height() - theirs.extent().height()) < KERNING * words.size() / 2;
    }
    return theirs.leaves().size() == 1
        && theirs.leaves().get(0).kind() == ours.kind()
        && liesAt(ours, theirs, motion(ours, theirs));
  }

  /** Whether a motion takes ours to theirs. Of texts only the start is compared. */
  boolean liesAt(Drawn ours, Drawn theirs, AffineTransform motion) {
    Wording words = ours.wording();
    if (words == null) {
      // The middles tell most pairs apart, before a trace is worked through.
      return Affine.apply(motion, ours.extent().centre()).distance(theirs.extent().centre()) < 1
          && ours.trace().transformed(motion).matches(theirs.leaves().get(0).trace(), TOLERANCE);
    }
    Point off = hold(ours, theirs, true).minus(Affine.apply(motion, hold(ours, theirs, false)));
    Wording other = theirs.wording();
    if (other == null) {
      return off.length() < KERNING * words.size() / 2;
    }
    Point axis = words.transformed(motion).axis();
    double along = words.share() == other.share() ? TOLERANCE : KERNING * words.size();
    return axis.distance(other.axis()) < NO_TURN
        && Math.abs(axis.dot(off)) < along
        && Math.abs(axis.cross(off)) < TOLERANCE;
  }

  /** What brings ours nearest to theirs: it shifts, and turns a text or scales a shape. */
  AffineTransform motion(Drawn ours, Drawn theirs) {
    Point from = hold(ours, theirs, false);
    Point to = hold(ours, theirs, true);
    Wording words = ours.wording();
    Wording other = theirs.wording();
    if (words != null) {
      return other == null ? Affine.taking(from, to, 1) : turning(from, words, to, other);
    }
    double size = ours.extent().width() + ours.extent().height();
    double grown = theirs.extent().width() + theirs.extent().height();
    return Affine.taking(
        from, to, Math.abs(grown - size) < TOLERANCE || size == 0 ? 1 : grown / size);
  }

  /** Takes a point of one text to a point of another, and its baseline along the other's. */
  static AffineTransform turning(Point from, Wording one, Point to, Wording other) {
    AffineTransform motion = Affine.taking(from, to, 1);
    if (one.axis().distance(other.axis()) >= NO_TURN) {
      motion.rotate(
          one.axis().dot(other.axis()), one.axis().cross(other.axis()), from.x(), from.y());
    }
    return motion;
  }

  /** The point by which the two are compared, in theirs or in ours. */
  Point hold(Drawn ours, Drawn theirs, boolean inTheirs) {
    Wording words = ours.wording();
    @Nullable Wording other = theirs.wording();
    if (words != null && other != null) {
      return (inTheirs ? other : words).at(0, words.share());
    }
    return (inTheirs ? theirs.extent() : words == null ? ours.extent() : ink(ours, words)).centre();
  }

  private Extent ink(Drawn text, Wording words) {
    return inks.computeIfAbsent(text, first -> words.ink(typeface));
  }

  static boolean samePaint(Drawn one, Drawn other) {
    return one.paint("fill").equals(other.paint("fill"))
        && one.paint("stroke").equals(other.paint("stroke"));
  }
}
