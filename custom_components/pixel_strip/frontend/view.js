// What a card shows for one set of options. It follows the light, and passes each change on to its parts.

import { accentFor, css } from "./colors.js";
import { isPixelStrip } from "./config.js";
import { changeDetector, h, icon, setText } from "./dom.js";
import { brightnessPercent, isPainting, shownColors } from "./effect-info.js";
import { JoinedNote } from "./joined/note.js";
import { PartLane } from "./joined/part-lane.js";
import { LightApi } from "./link/light-api.js";
import { subscribe } from "./link/subscription.js";
import { Header } from "./parts/header.js";
import { PanelTabs } from "./parts/panel-tabs.js";
import { Slider } from "./parts/slider.js";
import { StripPreview } from "./parts/strip-preview.js";
import { ZoneLanes } from "./parts/zone-lanes.js";
import { percent, text } from "./text.js";

/** Short enough to follow a finger, long enough to hide its steps. */
const DIMMING_S = 0.15;

/**
 * The colour of the card's controls: one of those that the light shows.
 * @param {View} view
 */
function accent(view) {
  const colors = shownColors(view);
  const vivid = (/** @type {Rgb} */ color) => 2 * Math.max(...color) - Math.min(...color);
  const middleFirst = [...colors.slice(colors.length >> 1), ...colors];
  const found = accentFor(middleFirst.reduce((best, color) => (vivid(color) > vivid(best) + 60 ? color : best)));
  return found && css(found);
}

export class CardView {
  #options;
  /** @type {Hass | undefined} */
  #hass;
  /** @type {Description | undefined} */
  #description;
  /** @type {Stop | undefined} */
  #unsubscribe;
  #changed = changeDetector();
  #reshaped = changeDetector();
  #hadPainting = false;

  #api;
  #header;
  #preview = new StripPreview();
  #lanes;
  #parts;
  #note;
  #brightness;
  #panels;
  #controls;
  #body;
  #problem = h("span");
  #warning = h("div", { class: "warning", role: "alert", hidden: true }, icon("alert-outline"), this.#problem);

  /**
   * @param {import("./config.js").Options} options
   * @param {CardNavigation} navigation
   * @param {() => void} [goBack] For a zone that was opened from its strip's card.
   */
  constructor(options, navigation, goBack) {
    this.#options = options;
    const api = new LightApi(() => /** @type {Hass} */ (this.#hass), options.entity);
    this.#api = api;
    this.#header = new Header(api, () => navigation.showDetails(options.entity), goBack);
    this.#panels = new PanelTabs(options, api, this.#preview, navigation);
    this.#lanes = new ZoneLanes((zone) => this.#panels.pickZone(zone) || navigation.showDetails(zone.entity_id));
    this.#parts = new PartLane(navigation.showDetails);
    this.#note = new JoinedNote(api, navigation);
    this.#brightness = new Slider({
      label: text("brightness"),
      min: 1,
      max: 100,
      format: percent,
      send: (value) => api.turnOn({ brightness_pct: value, transition: DIMMING_S }),
    });
    this.#brightness.element.hidden = !options.controls.includes("brightness");
    this.#controls = h("div", { class: "controls" }, this.#brightness.element, this.#panels.element);
    const strip = h("div", {}, this.#preview.element, this.#lanes.element, this.#parts.element);
    this.#body = h("div", { class: "body" }, this.#header.element, strip, this.#note.element, this.#controls);
    this.element = h("ha-card", {}, this.#warning, this.#body);
  }

  /**
   * Home Assistant calls this whenever anything in the house changes.
   * @param {Hass} hass
   */
  update(hass) {
    this.#hass = hass;
    if (!this.#unsubscribe && isPixelStrip(hass, this.#options.entity)) this.#connect(hass);
    this.#render(hass);
  }

  focus() {
    this.#header.element.querySelector("button")?.focus();
  }

  disconnect() {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
    this.#changed = changeDetector();
    this.#preview.picture.disconnect();
    this.#panels.suspend();
  }

  /** @param {Hass} hass */
  #connect(hass) {
    this.#preview.picture.connect();
    this.#unsubscribe = subscribe(
      hass.connection,
      { type: "pixel_strip/subscribe_light", entity_id: this.#options.entity },
      (/** @type {Partial<Description>} */ parts) => {
        // The first event has every part.
        this.#description = /** @type {Description} */ ({ ...this.#description, ...parts });
        this.#render(this.#hass ?? hass);
      },
      // The last description stays, so that the card keeps its shape. The entity's state says that it is away.
      () => {},
    );
  }

  /** @param {Hass} hass */
  #render(hass) {
    const { entity } = this.#options;
    const state = hass.states[entity];
    const description = this.#description;
    const named = [...(description?.zones ?? []), ...(description?.joined?.parts ?? [])].map((one) => one.entity_id);
    const others = [description?.showing, ...named].map((other) => hass.states[other ?? ""]);
    const wording = [hass.localize, hass.formatEntityState];
    if (!this.#changed(description, state, hass.entities, hass.connected, ...wording, ...others)) return;

    const ours = state !== undefined && isPixelStrip(hass, entity);
    this.#warning.hidden = ours;
    this.#body.hidden = !ours;
    if (!ours) {
      setText(this.#problem, text(state ? "not_a_strip" : "not_found", { entity }));
      this.#preview.picture.update(hass, undefined);
      return;
    }

    this.#hadPainting ||= isPainting(description?.look.beneath);
    const view = description && { ...description, hass, state, hadPainting: this.#hadPainting };
    const name = this.#options.name || state.attributes.friendly_name || entity;
    const away = state.state === "unavailable" || !hass.connected;
    const on = state.state === "on";
    const locked = away || !view?.rights.control;
    const idle = "var(--state-inactive-color)";
    this.#body.style.setProperty(
      "--accent",
      on && !away ? (view && accent(view)) || "var(--state-light-active-color)" : idle,
    );
    this.#header.update({ hass, state, view, name, locked });
    this.#preview.update({ hass, state, name, away, view });
    this.#body.classList.toggle("has-shape", Boolean(view?.geometry));
    // From the description and not the picture, so that the card has its height before it is scrolled into sight.
    this.#body.style.setProperty("--aspect", String(view?.geometry?.aspect ?? 1));
    if (this.#reshaped(view?.geometry?.version)) this.#api.reshaped();
    this.#brightness.show(on ? brightnessPercent(state.attributes.brightness ?? 0) : undefined);
    this.#controls.hidden = this.#options.controls.length === 0 || view?.rights.control === false;
    this.#brightness.element.inert = locked;
    this.#body.classList.toggle("away", away);
    if (view) for (const part of [this.#lanes, this.#parts, this.#note]) part.update(view, away);
    if (view && !locked) this.#panels.update(view);
    else this.#panels.lock(view);
  }
}
