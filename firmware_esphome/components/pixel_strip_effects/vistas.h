#pragma once

#include "plane.h"

// Views into the distance.
namespace pixels::fx {

/// How far out a star is, from 0 to FULL. It seems to gather speed as it comes near.
PIXELS_INLINE uint32_t star_travel(uint32_t age) { return scale(ease_in(age), mix(percent(45), FULL, age)); }

inline void star_field(const Canvas &c) {
  const int stars = least(by_intensity(c, 4, 9, 16), 2 + c.length / 4), reach = extent(c) / 2 + PIXEL;
  fill(c, ground(c, scale(c.palette.ramp(0), percent(13))));
  for (int star = 0; star < stars; star++) {
    const Beat round = beat(c.time_ms + 1100 + star * 1370, trip_ms(c, 2600 + star * 170));
    const uint32_t random_bits = hash(round.number, c.seed + star);
    const int out = part(star % 2 ? reach : -reach, star_travel(round.phase)), head = extent(c) / 2 + out;
    const uint32_t level = least(ease_out(rise(round.phase, 0, percent(75))), fall(round.phase, percent(93), FULL));
    streak(c, head, head - out / 5, c.palette.ramp(mix(percent(35), FULL, random_bits >> 16)), level);
  }
}

inline void star_field_plane(const Canvas &c, const Plane &plane) {
  const uint32_t layers = shape_pixels(plane) < 12 ? 2 : 3;
  const int middle_x = right(plane) / 2, middle_y = bottom(plane) / 2;
  const int reach = polar(middle_x, middle_y).distance * 5 / 4 + PIXEL;
  const int rays = least(1 + shape_pixels(plane) / 2, 32);
  const uint32_t share = by_intensity(c, rays < 8 ? HALF : percent(32), percent(70), FULL);
  const int per_stray = 900 / rays;
  const Rgb space = ground(c, scale(c.palette.ramp(0), percent(13)));
  for (Point p : each(c, plane)) {
    const auto [angle, distance] = polar(p.x - middle_x, p.y - middle_y);
    // A layer has one star at a time near each ray.
    p.out = space;
    for (uint32_t layer = 0; layer < layers; layer++) {
      const uint32_t turned = (angle + layer * percent(37)) & FULL;
      const uint32_t own_seed = cell_bits(turned * rays, layer << 16, c.seed);
      const uint32_t flight = c.time_ms * (13 + (own_seed >> 29)) + (own_seed >> 4), age = flight & FULL;
      const int head = part(reach, ease_in(age)), behind = head - distance, tail = head / 4 + PIXEL;
      if (behind <= -PIXEL || behind >= tail) continue;
      const uint32_t random_bits = cell_bits(flight, own_seed);
      const int stray = part((static_cast<int>(random_bits >> 8 & 0xFF) - 128) * per_stray, distance);
      const int aside = abs_diff(nearest_ray(turned, distance, rays).aside, stray);
      if (aside >= PIXEL || random_bits >> 16 > share) continue;
      const uint32_t along = behind < 0 ? FULL - behind * behind : FULL - ease_in(behind * FULL / tail);
      const uint32_t near = least(least(age * 7 / 4, FULL), (FULL - age) * 16);
      blend(p.out, c.palette.ramp(mix(percent(35), FULL, random_bits & FULL)),
            scale(scale(along, FULL - aside * aside), near));
    }
  }
}

/// Where the sun stands, to and fro about the middle of `width`.
inline int sun_place(const Canvas &c, int width) { return width / 2 + sine(width / 5, phase(c.time_ms, 70000)); }

inline void horizon(const Canvas &c) {
  const int pixels = shape_pixels(c), sun = sun_place(c, extent(c)), radius = least(pixels * 18 + PIXEL, extent(c) / 8);
  const uint32_t per_reach = per_pixels(most(c.length * 5 / 8, 6)), swell = drift(c.time_ms, 1500);
  const uint32_t rough = by_intensity(c, percent(15), percent(45), percent(85));
  for (Pixel p : each(c)) {
    // The water takes the sun's colours, most of all on the crests.
    const int away = abs_diff(p.at(), sun);
    const uint32_t crest = noise(p.index * (CELL * 2 / 7), swell, c.seed);
    const uint32_t glow = scale(FULL - least(part(away, per_reach), FULL), FULL - scale(rough, crest));
    const uint32_t level = mix(glow * 7 / 8, FULL, ease(fall(away, radius - PIXEL, radius + PIXEL)));
    p.out = scale(c.palette.ramp(level), mix(percent(62) - scale(rough, crest) / 2, FULL, level));
  }
}

inline void horizon_plane(const Canvas &c, const Plane &plane) {
  const int rows = most(plane.rows, 4), line = (plane.rows * 9 + 8) / 16 * PIXEL, sea = most(bottom(plane) - line, 1);
  const int radius = least(shape_pixels(plane), rows * 3 / 2) * 42 + PIXEL / 2, sun_x = sun_place(c, right(plane));
  const int sun_y = line - part(radius, wave(phase(c.time_ms + 12000, 50000)));
  const uint32_t per_size = per_pixels(shape_pixels(plane)), per_rows = per_pixels(rows);
  const uint32_t wind = drift(c.time_ms, 9000), swell = drift(c.time_ms, 2900), chop = drift(c.time_ms, 4000);
  const uint32_t rough = by_intensity(c, percent(35), percent(70), FULL);
  const int waves = PIXEL / 2 + least(sea / 4, 6 * PIXEL);
  for (Point p : each(c, plane)) {
    const int across = part(p.x - sun_x, per_size);
    uint32_t warmth, level;
    if (p.y < line) {
      const int distance = polar(p.x - sun_x, p.y - sun_y).distance, high = part(line - p.y, per_rows);
      const uint32_t halo = ease_in(fall(distance, radius, 4 * radius));
      const uint32_t cloud = rise(texture(across * 2 + wind, high * 9, c.seed), percent(55), FULL);
      const uint32_t sky = mix(scale(fall(high, 0, percent(58)), percent(58)) + cloud / 6, percent(80), halo * 3 / 4);
      const uint32_t disc = fall(distance, radius - PIXEL / 2, radius + PIXEL / 2);
      warmth = mix(sky, FULL, disc);
      level = mix(mix(percent(52), percent(92), sky), FULL, disc);
    } else {
      // Near waves are larger than far ones, and the sun's path on them is wider.
      const uint32_t near = rise(p.y - line, 0, sea), depth = (near + ease_out(near)) / 2 * waves >> 8;
      const int x = part(across * 5, FULL - near / 2);
      const uint32_t crest = (texture(x + chop, depth * 3 - swell, c.seed) * 2 + wave(depth - swell + x / 5)) / 3;
      const int aside = abs_diff(p.x + part(sine(radius / 2, depth * 5 / 4 + chop), rough), sun_x);
      const uint32_t path = ease_out(fall(aside, 0, part(radius + part(radius, near), HALF + crest) + PIXEL));
      const uint32_t glint = mix(percent(70), rise(crest, percent(25), percent(75)), rough);
      warmth = mix(scale(glint, percent(32) - near / 5), FULL, scale(path, glint));
      level = mix(mix(percent(30), percent(62), glint), FULL, scale(path, ease_out(glint)));
    }
    p.out = scale(c.palette.ramp(warmth), level);
  }
}

}  // namespace pixels::fx
