package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.ringmap.internal.model.wishes.UnmetWish;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.run.MapDraft;

/** Why a change is not made. Its JSON is described in {@code types.js}. */
sealed interface Refusal {
  ObjectNode toJson();

  /** A wish of it cannot be drawn. */
  record Impossible(UnmetWish unmet) implements Refusal {
    @Override
    public ObjectNode toJson() {
      Wish conflict = unmet.conflict();
      ObjectNode json =
          JsonNodeFactory.instance
              .objectNode()
              .put("kind", "impossible")
              .put("reason", unmet.reason())
              .put("conflict", conflict == null ? null : conflict.source().words());
      unmet.cycle().forEach(json.putArray("cycle")::add);
      unmet.circles().forEach(json.putArray("circles")::add);
      return json;
    }
  }

  /** It would cost corners or the size of the names. It is made if the user insists. */
  record Worse(MapDraft draft) implements Refusal {
    @Override
    public ObjectNode toJson() {
      return JsonNodeFactory.instance
          .objectNode()
          .put("kind", "worse")
          .set("figures", MapJson.figures(draft));
    }
  }

  /** It leaves the map as it is, so there is nothing to pin. */
  record Idle(String reason) implements Refusal {
    @Override
    public ObjectNode toJson() {
      return JsonNodeFactory.instance.objectNode().put("kind", "idle").put("reason", reason);
    }
  }
}
