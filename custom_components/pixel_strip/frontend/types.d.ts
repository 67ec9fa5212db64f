// What the card takes from Home Assistant's frontend, and what the integration sends it (card/description.py).

type Rgb = [number, number, number];
type Rgbw = [number, number, number, number];
/** Channels, or a white such as "2700 K". */
type Paint = Rgbw | string;
type Stop = () => void;

interface LightState {
  entity_id: string;
  state: string;
  attributes: {
    friendly_name?: string;
    effect?: string | null;
    brightness?: number | null;
    rgb_color?: Rgb | null;
    hs_color?: [number, number] | null;
    color_temp_kelvin?: number | null;
    min_color_temp_kelvin?: number;
    max_color_temp_kelvin?: number;
  };
}

interface Connection {
  connected: boolean;
  subscribeMessage<T>(
    listener: (event: T) => void,
    message: object,
    options: { resubscribe: boolean },
  ): Promise<() => Promise<void>>;
  addEventListener(type: "ready" | "disconnected", listener: () => void): void;
  removeEventListener(type: "ready" | "disconnected", listener: () => void): void;
}

interface Hass {
  connected: boolean;
  connection: Connection;
  language: string;
  user?: { is_admin: boolean };
  states: Record<string, LightState | undefined>;
  entities: Record<string, { platform?: string } | undefined>;
  localize(key: string, values?: Record<string, string>): string;
  /** Resolves to a `localize` that has those texts, in the user's language. */
  loadBackendTranslation(category: string, integration: string): Promise<Hass["localize"]>;
  formatEntityState(state: LightState): string;
  formatEntityAttributeValue(state: LightState, attribute: string): string;
  callWS<T>(message: object): Promise<T>;
  callService(domain: string, action: string, data: object, target: object, notifyOnError?: boolean): Promise<unknown>;
}

/** How a websocket command fails. `message` is English. */
interface CommandError {
  message?: string;
  translation_domain?: string;
  translation_key?: string;
  translation_placeholders?: Record<string, string>;
}

interface Window {
  customCards?: object[];
  customCardFeatures?: object[];
}

interface CardConfig {
  entity: string;
  name?: string;
  hide?: string[] | string;
  open?: string;
}

/** Both ends are included. */
interface PixelRange {
  first: number;
  last: number;
}

interface Zone extends PixelRange {
  id: string;
  entity_id: string;
  name: string;
  layout: string;
}

/** What can't light on a picture, which stands for `length` pixels. */
interface Marks {
  length: number;
  gaps: PixelRange[];
  spaces: PixelRange[];
}

/** Where a shape's pixels are (card/geometry.py). Lengths are shares of its height. */
interface Geometry {
  type: string;
  /** Width over height. */
  aspect: number;
  /** Only a matrix has columns, and only a matrix and steps have rows. Otherwise they are 0. */
  columns: number;
  rows: number;
  /** From one pixel to the next. */
  pitch: number;
  /** By what share steps are narrower at the top than at the bottom. The places allow for it. */
  taper: number;
  /** The room that its outermost pixels need beyond its edge. */
  margin: number;
  /** Base64 of x and y for each pixel, as little-endian 16-bit shares of the width and height. */
  places: string;
}

/** Of a box's width and height, from its top left. */
interface Shares {
  x: number;
  y: number;
}

/** The picture, as the brush knows it. An index counts along the picture. */
interface Surface {
  length: number;
  under(point: Shares): number | undefined;
  brushed(from: Shares, to: Shares): number[];
  /** Where a key moves the cursor, or undefined for a key that doesn't. */
  afterKey(event: KeyboardEvent, index: number): number | undefined;
  /** What the cursor passes on such a move, with both ends. */
  between(from: number, to: number): number[];
  /** As the action `set_pixels` counts. */
  ownIndex(index: number): number;
  nameOf(index: number): string;
  placeCursor(cursor: HTMLElement, index: number): void;
}

/** Its range is on the joined light's canvas. One without pixels ends before it starts. */
interface Part extends PixelRange {
  /** Null if it has been removed. */
  entity_id: string | null;
  name: string;
  backwards: boolean;
  /** `in` and `off` are in the picture. `gone` has been removed. */
  status: "in" | "off" | "left" | "away" | "gone";
  /** Whether the user may control it. */
  control: boolean;
}

interface Joined {
  alike: boolean;
  /** Those that the user may read. */
  parts: Part[];
  spaces: PixelRange[];
  /** Differs when a part has moved. */
  version: string;
  /** The page where an administrator changes it. Null for others, and for one of a board's YAML. */
  settings: string | null;
}

interface Effect {
  key: string;
  label: string;
  group: string;
  /** Its own. Empty if it takes the light's colour. */
  palette: string;
  uses: string[];
  listed: boolean;
  /** Whether a user wrote it. Its `version` then differs after each edit. */
  custom?: boolean;
  version?: string;
}

/** One that an own effect declares. */
interface EffectSlider {
  label: string;
  least: number;
  most: number;
  default: number;
  step: number;
  value: number;
}

interface Stops {
  colors: Rgb[];
  /** In percent. Without them, the colours are evenly spaced. */
  positions?: number[];
  /** Each colour fills a band, up to the next. */
  hard?: boolean;
}

interface Palette extends Stops {
  key: string;
  label: string;
  custom: boolean;
}

interface Preset {
  name: string;
  /** Up to 255, or 0 if it holds none. */
  brightness: number;
  zones: boolean;
  painting: boolean;
  /** Differs when its clip may. */
  version: string;
}

interface Step {
  /** An effect's key or a preset's name. */
  name: string;
  preset: boolean;
  duration_ms: number;
}

interface PlaylistOptions {
  name: string;
  shuffle: boolean;
  end: string;
  /** Null for the strip's own. */
  transition_ms: number | null;
}

interface Playlist extends PlaylistOptions {
  steps: number;
  duration_ms: number;
  /** Differs when its steps do. */
  version: string;
}

interface PlaylistDraft extends PlaylistOptions {
  steps: Step[];
}

/** Fields of the action `set_effect`. */
interface EffectChange {
  effect?: string;
  effect_step?: "next" | "previous";
  palette?: string;
  colors?: Rgb[];
  background?: Rgb | "default";
  reverse?: boolean;
  direction?: string;
  speed?: number;
  intensity?: number;
  /** By label. */
  sliders?: Record<string, number>;
}

/** A part that hasn't changed stays the same object. */
interface Description {
  shape: { zone: boolean; length: number; layout: string };
  /** Null for a light that is drawn as a line. `version` differs when its places do. */
  geometry: { type: string; aspect: number; fits_text: boolean; version: string } | null;
  features: string[];
  /** Of a look's own colours, a playlist's steps, and a strip's gaps. */
  limits: { colors: number; steps: number; gaps: number };
  look: {
    /** What is seen, which may be `zones`, `stream` or `text`. */
    effect: string;
    /** The light's own, also while those hide it. */
    beneath: string;
    preset: string;
    /** Empty unless one plays. The rest is then the look of its step, which counts from 0. */
    playlist: string;
    step: number;
    palette: string;
    /** Its own, in place of the palette. */
    colors: Rgb[];
    /** Null for the effect's own. */
    background: Rgb | null;
    reverse: boolean;
    direction: string;
    /** Empty unless a lasting one shows. */
    text: string;
    text_color: Rgb | null;
    text_over: string;
    walking: boolean;
    speed: number;
    intensity: number;
    /** Whether the light's colour is seen. */
    colored: boolean;
    /** The light's colour for a screen, and as the strip mixes it. The entity doesn't report one that isn't seen. */
    color: Rgb;
    channels: Rgbw;
  };
  /** Those of the effect that shows. */
  sliders: EffectSlider[];
  rights: { control: boolean; zones: boolean };
  zones: Zone[];
  /** Along the picture. A strip's may lie past its end. */
  gaps: PixelRange[];
  joined: Joined | null;
  /** The entity of the joined light whose picture this light is in. */
  showing: string | null;
  effects: Effect[];
  /** For the search, by the effect's key. */
  wled_names: Record<string, string[] | undefined>;
  palettes: Palette[];
  presets: Preset[];
  playlists: Playlist[];
}

/** All that a part of the card is drawn from. */
interface View extends Description {
  hass: Hass;
  state: LightState;
  /** Whether this card has seen a painting on the light. The board keeps its pixels until the next stroke. */
  hadPainting: boolean;
}

/** Where a part of the card can take the user. */
interface CardNavigation {
  /** Opens Home Assistant's dialog. */
  showDetails(entity: string): void;
  /** Switches the card to one of its strip's zones. */
  showZone(entity: string): void;
}

interface Clip {
  frames: Uint8Array[];
  frameMs: number;
  geometry: Geometry | null;
}

interface SentClip {
  /** Base64 of three bytes a pixel, frame after frame. */
  frames: string;
  pixels: number;
  frame_ms: number;
  geometry?: Geometry | null;
}

/** Where thumbnails come from. */
interface ClipSource {
  clip(key: string): Promise<Clip>;
  onReshaped(listener: () => void): Stop;
}

interface Panel {
  element: HTMLElement;
  /** Whether it has a form that is being filled in. */
  unsaved?: boolean;
  /** A panel that has this is kept when it closes, and opened again as it was left. */
  open?(): void;
  update(view: View): void;
  /** Undoes what it did outside its own element, such as putting a tool on the preview. */
  close?(): void;
  /** A click on a zone under the strip, which otherwise opens that zone's dialog. */
  pickZone?(zone: Zone): void;
}
