#pragma once

#include "brushes.h"
#include "plane.h"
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

inline void fireworks_plane(const Canvas &c, const Plane &plane) {
  constexpr int BURST = percent(24), FLASH = percent(3);
  const int size = shape_pixels(plane), largest = (size + 4) * by_intensity(c, 65, 100, 130);
  fill(c, ground(c));
  scatter(c, plane, 3400, size < 12 ? 2 : 3, [&](const PlaneEvent &shell) {
    const int age = shell.age, top = shell.y * 7 / 8;
    const Rgb color = c.palette.stop(shell.random_bits), hot = mix(color, WHITE, HALF);
    if (age < BURST + FLASH) {
      const uint32_t flight = ease_out(rise(age, 0, BURST));
      const int start = least(bottom(plane), top + 2 * size * PIXEL) + SPECK_RADIUS;
      dot(c, plane, shell.x, between(start, top, flight), SPECK_RADIUS, hot,
          scale(least(flight * 4, percent(75)), fall(age, BURST, BURST + FLASH)));
    }
    if (age < BURST) return;
    // Sparks fly out along rays, slow down, sink and crackle.
    const uint32_t life = rise(age, BURST, FULL),
                   left = least(FULL - ease_in(ease_in(life)) / 2 - ease_in(life) / 2, rise(age, BURST, BURST + FLASH));
    const int radius = part(largest, mix(percent(70), FULL, shell.random_bits >> 16));
    const int spread = part(radius, ease_out(ease_out(life))), middle = top + part(radius / 2, ease_in(life));
    // In a large burst every other spark is slower, which makes an inner ring.
    const bool large = radius > 12 * PIXEL;
    const int rays = large ? 2 * least(2 + radius / 450, 18) : 6 + radius / 400,
              inner = large ? spread * 5 / 8 : spread;
    const int tail = PIXEL * 5 / 4 + part(spread * 5 / 8, FULL - life);
    const uint32_t per_tail = FULL / tail, crackle = rise(life, percent(45), FULL);
    const Rgb spark = mix(WHITE, color, scale(rise(life, 0, percent(20)), percent(88)));
    if (life < percent(30))
      dot(c, plane, shell.x, middle, SPECK_RADIUS + spread / 3, spark, scale(left, fall(life, 0, percent(30))));
    for (Point p : each(c, plane)) {
      const int x = p.x - shell.x, y = p.y - middle;
      if (most(abs_diff(x, 0), abs_diff(y, 0)) >= spread + PIXEL) continue;
      const auto [angle, distance] = polar(x, y);
      const Ray ray = nearest_ray(angle + (shell.random_bits >> 8), distance, rays);
      const int behind = (ray.number & 1 ? inner : spread) - distance;
      if (behind <= -PIXEL || behind >= tail || abs_diff(ray.aside, 0) >= PIXEL) continue;
      const uint32_t along = behind < 0 ? FULL - behind * behind : FULL - ease_in(behind * per_tail);
      const uint32_t burning = FULL - scale(zigzag(life * 7 + ray.number * percent(38)), crackle);
      const uint32_t across = least(FULL - ray.aside * ray.aside, least(ray.room, PIXEL) * 900);
      blend(p.out, spark, scale(scale(along, across), scale(left, burning)));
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
