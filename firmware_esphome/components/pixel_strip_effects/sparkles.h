#pragma once

#include "brushes.h"
#include "scatter.h"

// Points of light that come and go.
namespace pixels::fx {

inline void twinkle(const Canvas &c) {
  const uint32_t share = lit_share(c, by_intensity(c, percent(8), percent(40), FULL));
  for (Pixel p : each(c)) {
    const uint32_t own_seed = hash(p.index, c.seed);
    const Beat round = jittered_beat(c.time_ms, 3400, own_seed);
    const uint32_t level = random_level(round.number, own_seed) <= share ? wave(round.phase) : 0;
    p.out = over_glow(c, c.palette.wheel(own_seed >> 16), mix(percent(12), FULL, level), percent(12));
  }
}

inline void random_twinkle(const Canvas &c) {
  const uint32_t share = lit_share(c, by_intensity(c, percent(10), percent(45), FULL));
  for (Pixel p : each(c)) {
    const uint32_t own_seed = hash(p.index, c.seed);
    const Beat round = jittered_beat(c.time_ms, 1600, own_seed);
    const uint32_t random_bits = hash(round.number, own_seed);
    const uint32_t level = ease_out(flare(round.phase, percent(12), FULL));
    p.out = random_bits >> 16 <= share ? over_ground(c, c.palette.wheel(random_bits), level) : ground(c);
  }
}

inline void two_color_twinkle(const Canvas &c) {
  // The first colour is the ground, unless the look has a backdrop or no other colour.
  const uint32_t skipped = !c.has_backdrop && c.palette.size() > 1, choices = c.palette.size() - skipped;
  const uint32_t lit = by_intensity(c, percent(10), percent(22), percent(60));
  const Rgb behind = skipped ? c.palette.stop(0) : ground(c);
  for (Pixel p : each(c)) {
    const uint32_t own_seed = hash(p.index, c.seed);
    const Beat round = jittered_beat(c.time_ms, 1500, own_seed);
    // Each round has one twinkle, at a random moment.
    const uint32_t random_bits = hash(round.number, own_seed), start = scale(random_bits >> 16, FULL - lit);
    p.out = round.phase - start < lit ? c.palette.stop(skipped + random_bits % choices) : behind;
  }
}

inline void three_color_twinkle(const Canvas &c) {
  const uint32_t dark = by_intensity(c, percent(60), percent(35), percent(10));
  for (Pixel p : each(c)) {
    const uint32_t own_seed = hash(p.index, c.seed);
    // As on a string of flasher bulbs, each keeps its colour and goes out once a round, at a random moment.
    const Beat round = jittered_beat(c.time_ms, 1200, own_seed);
    const uint32_t start = scale(random_level(round.number, own_seed), FULL - dark);
    p.out = round.phase - start < dark ? ground(c) : c.palette.stop(p.index);
  }
}

inline void fireworks(const Canvas &c) {
  constexpr int BURST = percent(22), FLASH = percent(2), SPARKS = 4;
  const int size = least(shape_pixels(c), 72) * by_intensity(c, 30, 70, 110);
  fill(c, ground(c));
  scatter(c, {60, size + 3 * DOT_RADIUS, 3400, 2}, [&](const Event &shell) {
    const int age = shell.age, radius = part(size, mix(percent(60), FULL, random_level(shell.random_bits, 1)));
    const Rgb color = c.palette.wheel(shell.random_bits);
    if (age < BURST + FLASH) {
      const uint32_t flight = rise(age, 0, BURST);
      const int start = shell.at + (shell.at < extent(c) / 2 ? size : -size);
      dot(c, between(start, shell.at, ease_out(flight)), DOT_RADIUS, mix(color, WHITE, HALF),
          scale(ease_out(flight), fall(age, BURST, BURST + FLASH)) * 2 / 3);
    }
    if (age < BURST) return;
    const uint32_t life = rise(age, BURST, FULL), left = least(FULL - life, ease_in(rise(age, BURST, BURST + FLASH)));
    const int spread = part(radius, ease_out(ease_out(life)));
    glow(c, shell.at, spread + 2 * DOT_RADIUS, color, scale(left, percent(55)));
    for (int spark = -SPARKS; spark <= SPARKS; spark++) {
      const uint32_t crackle = scale(noise(life * 14, shell.random_bits + spark), life);
      dot(c, shell.at + spread * spark / SPARKS, DOT_RADIUS, mix(WHITE, color, rise(life, 0, percent(14))),
          scale(ease_out(left), FULL - crackle));
    }
  });
}

inline void glitter(const Canvas &c) {
  const uint32_t share = by_intensity(c, percent(3), percent(14), percent(55)), step = FULL / shape_pixels(c);
  for (Pixel p : each(c)) {
    const uint32_t own_seed = hash(p.index, c.seed);
    const Beat round = jittered_beat(c.time_ms, 520, own_seed);
    p.out = ground(c, scale(c.palette.wheel(p.index * step), percent(42)));
    if (random_level(round.number, own_seed) > share) continue;
    // On a backdrop the glints take the colours, which would otherwise not be seen.
    const Rgb glint = c.has_backdrop ? c.palette.stop(own_seed + round.number) : WHITE;
    blend(p.out, glint, flare(round.phase, percent(10), percent(70)));
  }
}

inline void sheen(const Canvas &c) {
  const int width = PIXEL + shape_pixels(c) * 30;
  const uint32_t floor = by_intensity(c, percent(75), percent(48), percent(18)), step = HALF / shape_pixels(c);
  const uint32_t now = ease(phase(c.time_ms + 900, trip_ms(c, 6000)));
  const int at = between(-width, extent(c) + 3 * width, now);
  for (Pixel p : each(c)) {
    // A broad gleam and a thin one behind it, as on polished metal.
    const uint32_t gleam = most(ease(fall(abs_diff(p.at(), at), 0, width)),
                                ease(fall(abs_diff(p.at(), at - width * 3 / 2), 0, width / 3 + PIXEL)) * 3 / 4);
    const Rgb metal = over_glow(c, c.palette.wheel(p.index * step), mix(floor, FULL, gleam), percent(49));
    p.out = mix(metal, WHITE, ease_in(gleam) / 2);
  }
}

}  // namespace pixels::fx
