#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/shape_fields.h"
#include "../pixel_strip_model/shapes.h"
#include "../pixel_strip_storage/flash_room.h"
#include "../pixel_strip_storage/setup_store.h"
#include "../pixel_strip_storage/shape_records.h"
#include "commands.h"

namespace pixels {
namespace {

struct ShapeOwner {
  std::string id;
  int length;
};

std::optional<ShapeOwner> read_owner(Board &board, Request &request) {
  if (!request.has("light") && request.has("joined")) {
    const auto key = static_cast<uint32_t>(request.number("joined", 1, UINT32_MAX).value_or(0));
    for (const JoinedConfig &joined : board.config.joined) {
      if (key_of(joined) == key) return request.refuse("taken", "joined", "is that of a joined light of the YAML");
    }
    return ShapeOwner{joined_shape_id(key), static_cast<int>(request.number("canvas", 0, MAX_PIXELS).value_or(0))};
  }
  const std::optional<Addressed> target = read_addressed(board, request);
  if (!target) return std::nullopt;
  if (target->joined == nullptr) return ShapeOwner{target->lead.light().id, target->lead.layer().own_length()};
  if (target->joined->alike) return request.refuse("invalid", "light", "has no shape: each of its parts has its own");
  return ShapeOwner{target->joined->id, target->lead.slice.canvas};
}

}  // namespace

void set_shape_command(Board &board, Request &request, Micros) {
  SetupStore &store = *board.store;
  const std::optional<ShapeOwner> owner = read_owner(board, request);
  const bool resets = request.flag("reset").value_or(false);
  if (request.refused()) return;
  if (resets) {
    reset_shape(board, owner->id);
    return refresh_all(board, store.now);
  }
  ShapeData data = read_shape(request);
  if (!request.refused()) require_length(data, owner->length, request);
  if (!data.blob.empty()) require_blob(board, request, data.blob);
  if (request.refused()) return;
  const LightShape *const old = find_shape(board, owner->id);
  if (old != nullptr && fingerprint(old->shape, old->blob) == fingerprint(data.shape, data.blob)) return;
  require_place_for_shape(board, owner->id, data, request);
  if (data.shape.type != ShapeType::LINE) {
    require_flash(board, request, shape_flash(owner->id, data), old && old->changed ? shape_flash(old->id, *old) : 0);
  }
  if (!request.refused() && !data.blob.empty()) {
    const Unlocked unlocked(store.lock, store.now);
    if (!read_points(store.blobs, data)) refuse_for_unreadable(request);
  }
  if (request.refused()) return;
  put_shape(board, owner->id, std::move(data));
  refresh_all(board, store.now);
}

}  // namespace pixels
