// Pan and zoom for an inline SVG, by mouse, touch and keyboard. The web page and the editor share it.

/** @typedef {{x: number, y: number}} Point */

const MOST_ZOOM = 40;
/** A press that moves less than this many pixels is a tap. A finger is less steady than a mouse. */
const TAP_PIXELS = 4;
const FINGER_TAP_PIXELS = 10;
const KEY_PAN_PIXELS = 80;
const KEY_ZOOM = 1.4;

export class Viewer {
  /**
   * @param {HTMLElement} host the element that the picture fills
   * @param {SVGSVGElement} svg
   */
  constructor(host, svg) {
    this.host = host;
    this.svg = svg;
    this.page = { width: 1, height: 1 };
    /** The point of the picture that is in the middle of the host. */
    this.middle = { x: 0, y: 0 };
    /** 1 where the whole picture just fits. */
    this.zoom = 1;
    /** @type {(target: Element, event: PointerEvent) => void} */
    this.onTap = () => {};
    this.onMove = () => {};
    /** @type {Map<number, Point>} */
    this.pointers = new Map();
    /** @type {{at: Point, target: Element} | null} */
    this.press = null;
    this.show(svg);
    host.addEventListener("pointerdown", (event) => this.pressed(event));
    host.addEventListener("pointermove", (event) => this.dragged(event));
    host.addEventListener("pointerup", (event) => this.released(event));
    host.addEventListener("pointercancel", (event) => this.pointers.delete(event.pointerId));
    host.addEventListener("wheel", (event) => this.wheeled(event), { passive: false });
    host.addEventListener("keydown", (event) => this.keyed(event));
    new ResizeObserver(() => this.apply()).observe(host);
  }

  /**
   * Shows another picture, at the same place and zoom if it has the same size.
   * @param {SVGSVGElement} svg
   */
  show(svg) {
    const { width, height } = svg.viewBox.baseVal;
    const resized = width !== this.page.width || height !== this.page.height;
    this.page = { width, height };
    svg.removeAttribute("width");
    svg.removeAttribute("height");
    if (this.svg !== svg) this.svg.remove();
    this.svg = svg;
    if (svg.parentElement !== this.host) this.host.prepend(svg);
    if (resized) this.fit();
    else this.apply();
  }

  /** The length of a pixel in the picture's units. */
  get pixel() {
    const { clientWidth, clientHeight } = this.host;
    const whole = Math.max(this.page.width / (clientWidth || 1), this.page.height / (clientHeight || 1));
    return whole / this.zoom;
  }

  fit() {
    this.middle = { x: this.page.width / 2, y: this.page.height / 2 };
    this.zoom = 1;
    this.apply();
  }

  /**
   * Brings a part of the picture into the middle, as large as fits, up to a zoom.
   * @param {{x: number, y: number, width: number, height: number}} box
   * @param {number} mostZoom
   */
  focus(box, mostZoom) {
    const needed = 1.3 * Math.max(box.width / this.host.clientWidth, box.height / this.host.clientHeight);
    this.zoom = Math.max(1, Math.min(mostZoom, (this.pixel * this.zoom) / needed));
    this.middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    this.apply();
  }

  /**
   * Looks at a point of the picture.
   * @param {Point} middle
   * @param {number} pixel the length that a pixel is to have there
   */
  lookAt(middle, pixel) {
    this.zoom = Math.max(1, Math.min(MOST_ZOOM, (this.pixel * this.zoom) / pixel));
    this.middle = middle;
    this.apply();
  }

  /**
   * @param {number} factor
   * @param {Point} fixed the point of the picture that stays where it is
   */
  zoomBy(factor, fixed = this.middle) {
    const zoom = Math.max(1, Math.min(MOST_ZOOM, this.zoom * factor));
    const share = this.zoom / zoom;
    this.zoom = zoom;
    this.middle = {
      x: fixed.x + (this.middle.x - fixed.x) * share,
      y: fixed.y + (this.middle.y - fixed.y) * share,
    };
    this.apply();
  }

  /**
   * @param {number} right in pixels
   * @param {number} down in pixels
   */
  panBy(right, down) {
    this.middle = { x: this.middle.x - right * this.pixel, y: this.middle.y - down * this.pixel };
    this.apply();
  }

  /** @param {Point} screen */
  toPicture(screen) {
    const box = this.host.getBoundingClientRect();
    return {
      x: this.middle.x + (screen.x - box.left - box.width / 2) * this.pixel,
      y: this.middle.y + (screen.y - box.top - box.height / 2) * this.pixel,
    };
  }

  apply() {
    const x = Math.max(0, Math.min(this.page.width, this.middle.x));
    const y = Math.max(0, Math.min(this.page.height, this.middle.y));
    this.middle = { x, y };
    const width = (this.host.clientWidth || 1) * this.pixel;
    const height = (this.host.clientHeight || 1) * this.pixel;
    this.svg.setAttribute("viewBox", `${x - width / 2} ${y - height / 2} ${width} ${height}`);
    this.onMove();
  }

  /** @param {PointerEvent} event */
  pressed(event) {
    if (!(event.target instanceof Element) || event.target.closest("button") || event.button > 1) return;
    const at = { x: event.clientX, y: event.clientY };
    this.press = this.pointers.size === 0 ? { at, target: event.target } : null;
    this.pointers.set(event.pointerId, at);
    this.host.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  dragged(event) {
    const was = this.pointers.get(event.pointerId);
    const now = { x: event.clientX, y: event.clientY };
    if (!was || (this.press && isTap(this.press.at, event))) return;
    this.press = null;
    this.pointers.delete(event.pointerId);
    const [other] = this.pointers.values();
    this.pointers.set(event.pointerId, now);
    if (other) {
      // The other finger keeps its place on the picture.
      this.zoomBy(distance(now, other) / (distance(was, other) || 1), this.toPicture(other));
    } else {
      this.panBy(now.x - was.x, now.y - was.y);
    }
  }

  /** @param {PointerEvent} event */
  released(event) {
    this.pointers.delete(event.pointerId);
    const press = this.press;
    this.press = null;
    if (press) this.onTap(press.target, event);
  }

  /** @param {WheelEvent} event */
  wheeled(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad comes as small steps of the wheel with Ctrl held.
    const factor = Math.exp(-Math.max(-200, Math.min(200, pixels * (event.ctrlKey ? 5 : 1))) / 400);
    this.zoomBy(factor, this.toPicture({ x: event.clientX, y: event.clientY }));
  }

  /** @param {KeyboardEvent} event */
  keyed(event) {
    /** @type {Record<string, () => void>} */
    const actions = {
      ArrowLeft: () => this.panBy(KEY_PAN_PIXELS, 0),
      ArrowRight: () => this.panBy(-KEY_PAN_PIXELS, 0),
      ArrowUp: () => this.panBy(0, KEY_PAN_PIXELS),
      ArrowDown: () => this.panBy(0, -KEY_PAN_PIXELS),
      "+": () => this.zoomBy(KEY_ZOOM),
      "=": () => this.zoomBy(KEY_ZOOM),
      "-": () => this.zoomBy(1 / KEY_ZOOM),
      0: () => this.fit(),
    };
    const action = actions[event.key];
    if (action && !event.defaultPrevented && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  /**
   * Adds buttons to zoom in, to zoom out and to show all.
   * @param {Element} parent
   */
  addButtons(parent = this.host) {
    const bar = document.createElement("div");
    bar.className = "rm-zoom";
    /** @type {[string, string, () => void][]} */
    const buttons = [
      ["+", "Zoom in", () => this.zoomBy(KEY_ZOOM)],
      ["−", "Zoom out", () => this.zoomBy(1 / KEY_ZOOM)],
      ["□", "Show the whole map", () => this.fit()],
    ];
    for (const [sign, title, action] of buttons) {
      const button = bar.appendChild(document.createElement("button"));
      Object.assign(button, { type: "button", textContent: sign, title, ariaLabel: title, onclick: action });
    }
    parent.append(bar);
  }
}

/**
 * @param {Point} a
 * @param {Point} b
 */
export function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/**
 * Whether a pointer is still near enough to where it went down for the press to be a tap.
 * @param {Point} down on the screen
 * @param {PointerEvent} event
 */
export function isTap(down, { clientX, clientY, pointerType }) {
  return distance(down, { x: clientX, y: clientY }) < (pointerType === "touch" ? FINGER_TAP_PIXELS : TAP_PIXELS);
}

/**
 * Fades all of a map but one line and its stations, or nothing if the line is null.
 * @param {SVGSVGElement} svg
 * @param {string | null} line its key
 * @param {string[]} stations their keys
 */
export function highlightLine(svg, line, stations) {
  const kept = new Set([`line-${line}`, `legend-${line}`]);
  stations.forEach((key) => ["station", "label", "name", "badge"].forEach((kind) => kept.add(`${kind}-${key}`)));
  const others = "#lines > *, #stations > *, #labels > *, #badges > *, #legend [id^=legend-]";
  for (const part of svg.querySelectorAll(others)) {
    part.classList.toggle("rm-faded", line !== null && !kept.has(part.id) && !part.querySelector("[id^=legend-]"));
  }
  svg.classList.toggle("rm-highlighting", line !== null);
}
