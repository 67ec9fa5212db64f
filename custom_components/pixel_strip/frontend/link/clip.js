import { decode } from "./base64.js";

/**
 * @param {SentClip} sent
 * @returns {Clip}
 */
export function toClip(sent) {
  const bytes = decode(sent.frames);
  const size = 3 * sent.pixels;
  const frames = Array.from({ length: bytes.length / size }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
  return { frames, frameMs: sent.frame_ms, geometry: sent.geometry ?? null };
}
