#include "shapes.h"

#include "joined_lights.h"
#include "ram_cost.h"
#include "shape_fields.h"

namespace pixels {
namespace {

constexpr std::string_view JOINED_PREFIX = "joined/";

/// 0 unless the id is a joined light's.
uint32_t joined_key(const Board &board, std::string_view id) {
  if (const JoinedConfig *joined = find_joined(board, id)) return key_of(*joined);
  if (!id.starts_with(JOINED_PREFIX)) return 0;
  const auto key = static_cast<uint32_t>(to_number(id.substr(JOINED_PREFIX.size())).value_or(0));
  return joined_shape_id(key) == id ? key : 0;
}

const Shape *own_shape(const Board &board, const Light &light) {
  const LightShape *const found = find_shape(board, light.id);
  return found != nullptr ? &found->shape : nullptr;
}

const Shape *canvas_shape(const Board &board, uint32_t joined) {
  const auto found = std::ranges::find(board.shapes, joined, &LightShape::joined);
  return joined != 0 && found != board.shapes.end() ? &found->shape : nullptr;
}

bool link(LightRef light, const Shape *Staging::*which, const Shape *shape) {
  return light.strip->engine->set_shape(light.index, which, shape);
}

/// Returns whether any light's shape has changed.
bool link_all(Board &board) {
  bool changed = false;
  board.each_light([&](LightRef light) { changed |= link(light, &Staging::shape, own_shape(board, light.light())); });
  return changed;
}

/// Takes a shape out of the engine, before it is freed.
void unlink(Board &board, const Shape &shape) {
  board.each_light([&](LightRef light) {
    for (const auto member : {&Staging::shape, &Staging::canvas_shape}) {
      if (light.layer().staging && light.layer().staging.get()->*member == &shape) link(light, member, nullptr);
    }
  });
  for (LightText &text : board.texts) {
    if (text.layer != nullptr && text.layer->shape == &shape) text.drop_layer();
  }
}

void remove(Board &board, const LightShape &shape) {
  unlink(board, shape.shape);
  board.setup_changed |= shape.changed;
  board.shapes.erase(board.shapes.index_of(shape));
  board.new_epoch();
}

void place(Board &board, std::string_view id, ShapeData data, bool changed) {
  const LightShape *const found = find_shape(board, id);
  LightShape &shape = found ? board.shapes[board.shapes.index_of(*found)] : board.shapes.emplace_back();
  board.setup_changed |= changed || shape.changed;
  static_cast<ShapeData &>(shape) = std::move(data);
  if (!found) assign_exactly(shape.id, id);
  shape.joined = joined_key(board, id);
  shape.changed = changed;
  shape.rev = board.next_rev();
  link_all(board);
}

}  // namespace

std::string joined_shape_id(uint32_t joined) { return std::string(JOINED_PREFIX) + std::to_string(joined); }

bool can_have_shape(Board &board, std::string_view id) { return board.find_light(id) || joined_key(board, id) != 0; }

const LightShape *find_shape(const Board &board, std::string_view id) {
  const auto found = std::ranges::find(board.shapes, id, &LightShape::id);
  return found != board.shapes.end() ? &*found : nullptr;
}

const Shape *find_yaml_shape(const Board &board, std::string_view id) {
  for (const ShapeConfig &config : board.config.shapes) {
    if (config.light == id) return &config.shape;
  }
  return nullptr;
}

std::optional<uint32_t> yaml_fingerprint(const Board &board, std::string_view id) {
  const Shape *const yaml = find_yaml_shape(board, id);
  return yaml != nullptr ? std::optional(fingerprint(*yaml, blob_of(*yaml))) : std::nullopt;
}

const Shape *shape_in(const Board &board, LightRef light, const Membership &member) {
  const Slice slice = member.slice;
  return usable(slice.canvas != 0 ? canvas_shape(board, member.joined) : own_shape(board, light.light()),
                slice.length(light.layer().own_length()));
}

void require_place_for_shape(const Board &board, std::string_view id, const ShapeData &data, Request &request) {
  const LightShape *const old = find_shape(board, id);
  if (old == nullptr && data.shape.type == ShapeType::LINE) return;
  if (old == nullptr && board.shapes.size() >= MAX_SHAPES && find_yaml_shape(board, id) == nullptr) {
    request.refuse("full", "type", "is one shape too many: a board holds " + std::to_string(MAX_SHAPES),
                   {{"max", MAX_SHAPES}});
  }
  const auto is_other_map = [&](const LightShape &other) { return &other != old && !other.blob.empty(); };
  if (!data.blob.empty() && static_cast<size_t>(std::ranges::count_if(board.shapes, is_other_map)) >= MAX_MAPS) {
    request.refuse("full", "blob", "is one map too many: a board holds " + std::to_string(MAX_MAPS),
                   {{"max", MAX_MAPS}});
  }
  const size_t points = data.blob.empty() ? 0 : block_ram(data.blob.size);
  const size_t shared = board.shapes.empty() ? block_ram(sizeof(DrawnTrack)) : 0;
  const size_t entry = old != nullptr ? 0 : ITEM_RAM<LightShape> + text_ram(id) + block_ram(sizeof(Staging)) + shared;
  if (entry + points != 0 && !(board.has_ram_for(entry + points) && board.has_block_for(points)))
    refuse_for_ram(request, points != 0 ? "the map" : "another shape");
}

void put_shape(Board &board, std::string_view id, ShapeData data) {
  const std::optional<uint32_t> yaml = yaml_fingerprint(board, id);
  const bool is_yamls = yaml ? *yaml == fingerprint(data.shape, data.blob) : data.shape.type == ShapeType::LINE;
  if (is_yamls) return reset_shape(board, id);
  place(board, id, std::move(data), true);
}

void reset_shape(Board &board, std::string_view id) {
  const LightShape *const found = find_shape(board, id);
  if (const Shape *yaml = find_yaml_shape(board, id)) {
    if (found == nullptr || found->changed) place(board, id, {.shape = *yaml, .blob = blob_of(*yaml)}, false);
  } else if (found != nullptr) {
    remove(board, *found);
  }
}

void clear_shapes(Board &board) {
  for (const LightShape &shape : board.shapes) unlink(board, shape.shape);
  board.shapes.clear();
}

bool follow_lights(Board &board) {
  if (board.shapes.empty() && board.config.shapes.empty()) return false;
  const uint32_t rev = board.rev();
  for (size_t i = board.shapes.size(); i-- > 0;) {
    if (board.shapes[i].joined == 0 && !board.find_light(board.shapes[i].id)) remove(board, board.shapes[i]);
  }
  for (const ShapeConfig &config : board.config.shapes) {
    if (!find_shape(board, config.light) && can_have_shape(board, config.light)) reset_shape(board, config.light);
  }
  return link_all(board) || board.rev() != rev;
}

void link_canvas_shape(Board &board, LightRef light) {
  // A light that has left the picture keeps it while the picture fades out.
  const uint32_t joined = light.light().tie->member.joined;
  if (joined != 0) link(light, &Staging::canvas_shape, canvas_shape(board, joined));
}

}  // namespace pixels
