package org.ringmap.internal.editor;

import org.ringmap.internal.run.MapDraft;

/**
 * A job's text and its map.
 *
 * @param label what the change that led here is called
 * @param searched whether that change took its layout from a search
 * @param outdated whether the job or the feed has changed on disk since the map was drawn
 */
record Version(String text, MapDraft draft, String label, boolean searched, boolean outdated) {
  Version(String text, MapDraft draft, String label) {
    this(text, draft, label, false, false);
  }

  Version redrawn(String newText, MapDraft newDraft) {
    return new Version(newText, newDraft, label, searched, false);
  }
}
