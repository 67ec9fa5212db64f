// What a joined light's parts are called, and how they are doing.

import { text } from "../text.js";

const isStray = (/** @type {Part["status"]} */ status) => status === "left" || status === "off";

/**
 * @param {Hass} hass
 * @param {Part} part
 */
export const partName = (hass, part) => hass.states[part.entity_id ?? ""]?.attributes.friendly_name ?? part.name;

/** @param {Part} part */
export const directionIcon = (part) => (part.backwards ? "arrow-left" : "arrow-right");

/** @param {Part} part */
export const directionOf = (part) => text(part.backwards ? "layout_reversed" : "layout_plain");

/**
 * While the whole light is off, no part is out of place: switching it on brings them all back.
 * @param {View} view
 * @param {Part} part
 */
export const statusOf = ({ state }, { status }) => (isStray(status) && state.state !== "on" ? "in" : status);

/**
 * The parts that the next command to the joined light would bring back.
 * @param {View} view
 */
export const strays = (view) => (view.joined?.parts ?? []).filter((part) => isStray(statusOf(view, part)));
