#include "shape_records.h"

#include <cstring>

#include "../pixel_strip_model/shape_fields.h"
#include "../pixel_strip_model/shapes.h"
#include "../pixel_strip_model/texts.h"
#include "../pixel_strip_model/zones.h"

namespace pixels {

bool read_points(BlobStore &blobs, ShapeData &map) {
  map.values.resize(map.blob.size / sizeof(uint16_t));
  map.shape.values = map.values;
  size_t filled = 0;
  return blobs.read(map.blob, [&](std::string_view bytes) {
    const size_t some = std::min(bytes.size(), map.blob.size - filled);
    std::memcpy(reinterpret_cast<char *>(map.values.data()) + filled, bytes.data(), some);
    filled += some;
  });
}

void write_shapes(LineWriter &lines, const Board &board) {
  for (const LightShape &shape : board.shapes) {
    if (!shape.changed) continue;
    Writer line = lines.begin("shape").add("id", shape.id);
    write_shape(line, shape.shape, shape.blob);
    if (const auto yaml = yaml_fingerprint(board, shape.id)) line.add("yaml", *yaml);
  }
}

LineOutcome load_shape(LoadContext &load, Request &line) {
  Board &board = load.board;
  const std::string id = line.text("id").value_or("");
  if (!can_have_shape(board, id)) {
    const bool may_return = id.empty() || load.lacks_a_strip || load.holds_light(id) || is_yaml_zone(board, id);
    return may_return ? LineOutcome::HELD : LineOutcome::DROPPED;
  }
  const bool edited = line.number("yaml", 0, UINT32_MAX) != yaml_fingerprint(board, id);
  if (edited && load.options.precedence == Precedence::EDITED_YAML) return LineOutcome::DROPPED;
  ShapeData data = read_shape(line);
  if (!line.refused()) require_place_for_shape(board, id, data, line);
  if (line.refused() || pixels_of(data) > MAX_PIXELS) return LineOutcome::HELD;
  if (!data.blob.empty() && !(load.blobs.check(data.blob) && read_points(load.blobs, data))) return LineOutcome::HELD;
  put_shape(board, id, std::move(data));
  return LineOutcome::PLACED;
}

LineOutcome load_text(LoadContext &load, Request &line, LightRef light) {
  const SharedClock &clock = load.board.engine.clock();
  Caption caption = read_caption(line);
  const std::optional<Micros> shared = read_shared_time(line, "text_start_us");
  caption.start = Moment::of_shared_or_now(clock, shared, load.now);
  const bool shown = line.flag("shown").value_or(false), woke_light = line.flag("woke").value_or(false);
  if (line.refused() || caption.size == 0 || !load.board.has_ram_for(TEXT_RAM)) return LineOutcome::DROPPED;
  put_lasting_text(load.board, light, SharedBlock(caption), shown, woke_light);
  return LineOutcome::PLACED;
}

}  // namespace pixels
