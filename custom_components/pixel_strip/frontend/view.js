// What a card shows for one set of options. It follows the light, and hands what it learns to its parts.

import { accentFor, css } from "./colors.js";
import { isPixelStrip } from "./config.js";
import { changeDetector, h, icon, setText } from "./dom.js";
import { Remote } from "./link/remote.js";
import { subscribe } from "./link/subscription.js";
import { PICTURE, paletteColors, runningEffect } from "./look.js";
import { Drawer } from "./parts/drawer.js";
import { Header } from "./parts/header.js";
import { Slider } from "./parts/slider.js";
import { Stage } from "./parts/stage.js";
import { ZoneLanes } from "./parts/zone-lanes.js";
import { percent, text } from "./text.js";

/** Short enough to follow a finger, long enough to hide its steps. */
const DIMMING_S = 0.15;

/**
 * The colour of the card's controls: one of those that the light shows.
 * @param {View} view
 */
function accent(view) {
  const colors = paletteColors(view, runningEffect(view) ? view.look.palette : "color");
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
  #hadPainting = false;

  #header;
  #stage = new Stage();
  #lanes;
  #brightness;
  #drawer;
  #controls;
  #body;
  #problem = h("span");
  #warning = h("div", { class: "warning", role: "alert", hidden: true }, icon("alert-outline"), this.#problem);

  /**
   * @param {import("./config.js").Options} options
   * @param {Host} host
   * @param {() => void} [goBack] For a zone that was opened from its strip's card.
   */
  constructor(options, host, goBack) {
    this.#options = options;
    const remote = new Remote(() => /** @type {Hass} */ (this.#hass), options.entity);
    this.#header = new Header(remote, () => host.showDetails(options.entity), goBack);
    this.#drawer = new Drawer(options, remote, this.#stage, host);
    this.#lanes = new ZoneLanes((zone) => this.#drawer.pickZone(zone) || host.showDetails(zone.entity_id));
    this.#brightness = new Slider({
      label: text("brightness"),
      min: 1,
      max: 100,
      format: percent,
      send: (value) => remote.turnOn({ brightness_pct: value, transition: DIMMING_S }),
    });
    this.#brightness.element.hidden = !options.controls.includes("brightness");
    this.#controls = h("div", { class: "controls" }, this.#brightness.element, this.#drawer.element);
    const strip = h("div", {}, this.#stage.element, this.#lanes.element);
    this.#body = h("div", { class: "body" }, this.#header.element, strip, this.#controls);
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
    this.#stage.picture.disconnect();
    this.#drawer.suspend();
  }

  /** @param {Hass} hass */
  #connect(hass) {
    this.#stage.picture.connect();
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
    const zones = description?.zones.map((zone) => hass.states[zone.entity_id]) ?? [];
    const wording = [hass.localize, hass.formatEntityState];
    if (!this.#changed(description, state, hass.entities, hass.connected, ...wording, ...zones)) return;

    const ours = state !== undefined && isPixelStrip(hass, entity);
    this.#warning.hidden = ours;
    this.#body.hidden = !ours;
    if (!ours) {
      setText(this.#problem, text(state ? "not_a_strip" : "not_found", { entity }));
      this.#stage.picture.update(hass, undefined);
      return;
    }

    this.#hadPainting ||= description?.look.beneath === PICTURE;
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
    this.#stage.update({ hass, state, name, away, length: view?.shape.length });
    this.#brightness.show(on ? Math.max(1, Math.round((state.attributes.brightness ?? 0) / 2.55)) : undefined);
    this.#controls.hidden = this.#options.controls.length === 0 || view?.rights.control === false;
    this.#brightness.element.inert = locked;
    this.#body.classList.toggle("away", away);
    if (view) this.#lanes.update(view);
    if (view && !locked) this.#drawer.update(view);
    else this.#drawer.lock(view);
  }
}
