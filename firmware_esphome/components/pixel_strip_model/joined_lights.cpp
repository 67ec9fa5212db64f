#include "joined_lights.h"

#include "canvas_paintings.h"
#include "lights.h"
#include "tie_rules.h"

namespace pixels {
namespace {

/// Returns whether any light has moved.
bool move_parts(Board &board, const JoinedConfig &joined, std::span<const JoinedPart> parts) {
  bool moved = false;
  board.each_light([&](LightRef each) {
    Light &light = each.light();
    if (!is_in_picture(joined, light)) return;
    const auto part = std::ranges::find_if(parts, [&](const JoinedPart &p) { return &p.light() == &light; });
    Membership member = light.tie->member;
    if (part != parts.end() && part->slice == member.slice) return;
    if (part != parts.end()) member.slice = part->slice;
    set_member(board, light, part != parts.end() ? member : out_of_picture(light));
    moved = true;
  });
  return moved;
}

/// Returns whether it has made one.
bool gather_painting(Board &board, const JoinedConfig &joined, std::span<const JoinedPart> parts, Micros now) {
  const auto needs_it = [&](const JoinedPart &part) {
    return is_in_picture(joined, part.light()) && scrolls(part.light().state.look);
  };
  if (joined.alike || std::ranges::none_of(parts, needs_it)) return false;
  const int length = parts[0].slice.canvas;
  if (find_canvas_painting(board, key_of(joined), length) != nullptr) return false;
  CanvasPainting *const whole = make_canvas_painting(board, key_of(joined), length, now);
  if (whole == nullptr) return false;
  for (const JoinedPart &part : parts) {
    for (int i = 0, own = part.layer().own_length(); i < own; i++) {
      whole->painting.set(part.slice.to_canvas(i, own), part.strip->engine->painted(part.index, i));
    }
  }
  return true;
}

}  // namespace

const JoinedConfig *find_joined(const Board &board, std::string_view id) {
  for (const JoinedConfig &joined : board.config.joined) {
    if (joined.id == id) return &joined;
  }
  return nullptr;
}

uint32_t key_of(const JoinedConfig &joined) { return std::max<uint32_t>(1, TuningPool::key_of(joined.id)); }

bool is_lit(const Board &board, const JoinedConfig &joined) {
  const auto is_lit_part = [&](const Light &light) {
    return light.reported.on &&
           std::ranges::any_of(joined.parts, [&](const PartConfig &part) { return light.id == part.light; });
  };
  return std::ranges::any_of(board.strips,
                             [&](const StripModel &strip) { return std::ranges::any_of(strip.lights, is_lit_part); });
}

std::vector<JoinedPart> parts_of(Board &board, const JoinedConfig &joined) {
  std::vector<JoinedPart> parts;
  parts.reserve(joined.parts.size());
  int length = 0;
  for (const PartConfig &part : joined.parts) {
    length += part.space_before;
    const std::optional<LightRef> found = board.find_light(part.light);
    if (!found) continue;
    parts.push_back({*found, slice_of(0, joined.alike ? 0 : std::min(length, MAX_PIXELS), part.reverse)});
    length += found->layer().own_length();
  }
  const auto canvas = static_cast<uint16_t>(joined.alike ? 0 : std::min(length + joined.space_after, MAX_PIXELS));
  for (JoinedPart &part : parts) part.slice.canvas = canvas;
  return parts;
}

bool is_in_picture(const JoinedConfig &joined, const Light &light) {
  return light.tie->member.joined == key_of(joined);
}

JoinedPart lead_part(const JoinedConfig &joined, std::span<const JoinedPart> parts) {
  return *std::ranges::max_element(parts, {}, [&](const JoinedPart &part) {
    const Light &light = part.light();
    const bool lit = part.strip->lights_up(light);
    return std::tuple(is_in_picture(joined, light), lit, lit ? light.level() : 0);
  });
}

Rgbw8 painted_at(std::span<const JoinedPart> parts, int pixel) {
  for (const JoinedPart &part : parts) {
    const int own = part.layer().own_length(), index = part.slice.to_own(pixel, own);
    if (index >= 0 && index < own) return part.strip->engine->painted(part.index, index);
  }
  return {};
}

void follow_parts(Board &board, Micros now) {
  bool changed = false;
  for (const JoinedConfig &joined : board.config.joined) {
    const std::vector<JoinedPart> parts = parts_of(board, joined);
    changed |= move_parts(board, joined, parts);
    changed |= gather_painting(board, joined, parts, now);
  }
  if (changed) refresh_all(board, now);
}

}  // namespace pixels
