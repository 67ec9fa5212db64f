// What the effect editor's websocket commands give.

/** Lines and columns count characters from 1. */
interface SourceError {
  message: string;
  line: number;
  column: number;
  end_line: number;
  end_column: number;
}

interface LanguageName {
  name: string;
  signature: string;
  kind: string;
  summary: string;
}

interface Example {
  key: string;
  name: string;
  description: string;
  source: string;
  entities: string[];
  /** Whether it is made for two dimensions. */
  plane: boolean;
}

interface Reference {
  names: LanguageName[];
  examples: Example[];
  max_source: number;
  ai_tasks: { entity_id: string; name: string }[];
}

interface DraftTuning {
  sliders?: Record<string, number>;
  palette?: string;
  speed?: number;
  intensity?: number;
}

interface DraftFields extends DraftTuning {
  source?: string;
  name?: string;
  trying?: boolean;
}

interface Cost {
  /** In instructions. */
  pixel: number;
  most_pixel: number;
  /** For all of this light's pixels. */
  ms: number;
  frame_ms: number;
}

/** What the board has of a draft. */
interface DraftProgram {
  sliders: EffectSlider[];
  uses: string[];
  palette: string;
  cost: Cost;
  /** What compiles, but is probably not what was meant. */
  hints: SourceError[];
}

interface LiveValue {
  entity_id: string;
  /** Empty for the state. */
  attribute: string;
  value: number | null;
  default: number;
  exists: boolean;
}

type DraftEvent = (SentClip & { version: number }) | { trying: boolean } | { values: LiveValue[] };

/** An event of Home Assistant's `subscribe_entities`: those added and those changed, with their states. */
interface EntityChanges {
  a?: Record<string, { s: string }>;
  c?: Record<string, { "+"?: { s?: string } }>;
}

interface Described {
  source: string;
  name?: string | null;
  tries: number;
  error: SourceError | null;
}

/** One text in the editor. */
interface Work {
  /** An own effect has one text at a time. Each start from an example has its own. */
  id: string;
  name: string;
  source: string;
  /** The name and text that it was opened or last saved with. */
  base: { name: string; source: string };
  /** Whether that is an own effect, and not an example or the blank start. */
  own: boolean;
  /** Texts that answers to a description have replaced, and those that the user has gone back from. */
  earlier: string[];
  later: string[];
}
