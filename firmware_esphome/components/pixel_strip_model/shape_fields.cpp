#include "shape_fields.h"

#include "blob_field.h"

namespace pixels {
namespace {

constexpr std::string_view SHAPE_TYPES[] = {"line", "matrix", "steps", "ring", "spiral", "map"};
constexpr std::string_view CORNERS[] = {"top_left", "top_right", "bottom_left", "bottom_right"};

struct WiringKeys {
  std::string_view start, vertical, serpentine;
};
constexpr WiringKeys PIXEL_KEYS{"start", "vertical", "serpentine"};
constexpr WiringKeys TILE_KEYS{"tile_start", "tile_vertical", "tile_serpentine"};

Corner read_corner(Request &request, std::string_view key, Corner usual) {
  return static_cast<Corner>(request.choice(key, CORNERS).value_or(static_cast<size_t>(usual)));
}

Wiring read_wiring(Request &request, const WiringKeys &keys, bool usually_serpentine) {
  return {read_corner(request, keys.start, Corner::TOP_LEFT), request.flag(keys.vertical).value_or(false),
          request.flag(keys.serpentine).value_or(usually_serpentine)};
}

void write_wiring(Writer &line, const WiringKeys &keys, Wiring wiring) {
  line.add(keys.start, CORNERS[static_cast<size_t>(wiring.start)]);
  line.add(keys.vertical, wiring.vertical).add(keys.serpentine, wiring.serpentine);
}

uint16_t read_count(Request &request, std::string_view key, int most) {
  request.require({key});
  return static_cast<uint16_t>(request.number(key, 1, most).value_or(1));
}

uint16_t read_tile_side(Request &request, std::string_view key, uint16_t side) {
  const auto tile_side = static_cast<uint16_t>(request.number(key, 1, side).value_or(side));
  if (side % tile_side != 0) request.refuse("invalid", key, "must divide the matrix's " + std::to_string(side));
  return tile_side;
}

void read_lengths(Request &request, std::vector<uint16_t> &lengths) {
  request.require({"lengths"});
  const ItemList list = request.list("lengths");
  if (list.empty() || list.size() > MAX_SHAPE_STEPS) {
    request.refuse("out_of_range", "lengths", "must hold 1 to " + std::to_string(MAX_SHAPE_STEPS),
                   {{"min", 1}, {"max", MAX_SHAPE_STEPS}});
    return;
  }
  lengths.reserve(list.size());
  for (const std::string &item : list) {
    const int64_t length = to_number(item).value_or(0);
    if (length < 1 || length > MAX_PIXELS)
      request.refuse("invalid", "lengths", "must each be 1 to " + std::to_string(MAX_PIXELS));
    lengths.push_back(static_cast<uint16_t>(length));
  }
}

}  // namespace

ShapeData read_shape(Request &request) {
  ShapeData data;
  Shape &shape = data.shape;
  request.require({"type"});
  shape.type = static_cast<ShapeType>(request.choice("type", SHAPE_TYPES).value_or(0));
  switch (shape.type) {
    case ShapeType::LINE:
      break;
    case ShapeType::MATRIX:
      shape.width = read_count(request, "width", MAX_PIXELS);
      shape.height = read_count(request, "height", MAX_PIXELS);
      shape.wiring = read_wiring(request, PIXEL_KEYS, true);
      shape.tile_width = read_tile_side(request, "tile_width", shape.width);
      shape.tile_height = read_tile_side(request, "tile_height", shape.height);
      shape.tile_wiring = read_wiring(request, TILE_KEYS, false);
      break;
    case ShapeType::STEPS:
      read_lengths(request, data.values);
      shape.values = data.values;
      shape.wiring.start = read_corner(request, "start", Corner::BOTTOM_LEFT);
      shape.wiring.serpentine = request.flag("serpentine").value_or(false);
      break;
    case ShapeType::RING:
      shape.rotation = static_cast<uint16_t>(request.number("rotation", 0, 359).value_or(0));
      shape.counterclockwise = request.flag("counterclockwise").value_or(false);
      break;
    case ShapeType::SPIRAL:
      shape.turns = read_count(request, "turns", MAX_TURNS);
      shape.wiring.start = read_corner(request, "start", Corner::BOTTOM_LEFT);
      break;
    case ShapeType::MAP:
      shape.width = read_count(request, "width", MAX_MAP_SIDE);
      shape.height = read_count(request, "height", MAX_MAP_SIDE);
      request.require({"blob"});
      data.blob = read_blob(request).value_or(Blob{});
      if (data.blob.size % MAP_POINT_BYTES != 0 || pixels_of(data) > MAX_PIXELS)
        request.refuse("invalid", "blob", "must have four bytes for each pixel");
      break;
  }
  return data;
}

void write_shape(Writer &line, const Shape &shape, Blob blob) {
  line.add("type", SHAPE_TYPES[static_cast<size_t>(shape.type)]);
  const std::string_view start = CORNERS[static_cast<size_t>(shape.wiring.start)];
  switch (shape.type) {
    case ShapeType::LINE:
      break;
    case ShapeType::MATRIX:
      write_wiring(line.add("width", shape.width).add("height", shape.height), PIXEL_KEYS, shape.wiring);
      line.add("tile_width", shape.tile_width).add("tile_height", shape.tile_height);
      write_wiring(line, TILE_KEYS, shape.tile_wiring);
      break;
    case ShapeType::STEPS: {
      std::string lengths;
      for (const uint16_t length : shape.values) append_item(lengths, std::to_string(length));
      line.add("lengths", lengths).add("start", start).add("serpentine", shape.wiring.serpentine);
      break;
    }
    case ShapeType::RING:
      line.add("rotation", shape.rotation).add("counterclockwise", shape.counterclockwise);
      break;
    case ShapeType::SPIRAL:
      line.add("turns", shape.turns).add("start", start);
      break;
    case ShapeType::MAP:
      line.add("width", shape.width).add("height", shape.height).add("blob", blob.name());
      break;
  }
}

void require_length(const ShapeData &data, int length, Request &request) {
  const int needs = pixels_of(data);
  if (needs == 0 || needs == length) return;
  request.refuse("wrong_length", "type",
                 "has " + std::to_string(needs) + " pixels, but the light has " + std::to_string(length),
                 {{"needs", needs}, {"length", length}});
}

Blob blob_of(const Shape &shape) {
  Hasher hasher;
  if (shape.type == ShapeType::MAP) hasher.add(map_bytes(shape));
  return hasher.blob();
}

uint32_t fingerprint(const Shape &shape, Blob blob) {
  std::string text;
  Writer line(text, "shape");
  write_shape(line, shape, blob);
  return crc32(text);
}

}  // namespace pixels
