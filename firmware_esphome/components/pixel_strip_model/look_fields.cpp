#include "look_fields.h"

#include <algorithm>

#include "../pixel_strip_engine/protocol_limits.h"

namespace pixels {
namespace {

struct LookField {
  std::string_view key;
  LookPart part;
  std::string (*get)(const Look &);
  /// Reads the field `key`, which the request must have.
  void (*read)(const Board &, Request &, std::string_view key, Look &);
  void (*copy)(const Look &from, Look &to);
  bool (*same)(const Look &, const Look &);
};

template <auto MEMBER>
constexpr LookField field(std::string_view key, LookPart part, decltype(LookField::get) get,
                          decltype(LookField::read) read) {
  return {key,
          part,
          get,
          read,
          [](const Look &from, Look &to) { to.*MEMBER = from.*MEMBER; },
          [](const Look &a, const Look &b) { return a.*MEMBER == b.*MEMBER; }};
}

template <auto MEMBER>
std::string number_text(const Look &look) {
  return std::to_string(look.*MEMBER);
}

template <auto MEMBER, int64_t MAX>
constexpr LookField number_field(std::string_view name, LookPart part) {
  return field<MEMBER>(name, part, number_text<MEMBER>,
                       [](const Board &, Request &request, std::string_view key, Look &look) {
                         using Value = std::remove_reference_t<decltype(look.*MEMBER)>;
                         if (const auto value = request.number(key, 0, MAX)) look.*MEMBER = static_cast<Value>(*value);
                       });
}

void read_color(const Board &, Request &request, std::string_view key, Look &look) {
  look.color = request.color(key).value_or(look.color);
  look.kelvin = 0;
}

void read_kelvin(const Board &, Request &request, std::string_view key, Look &look) {
  // Voice assistants and scripts ask for any temperature; the nearest that can be mixed is what they mean.
  if (const auto kelvin = request.number(key, 0, MAX_REQUESTED_KELVIN); kelvin > 0) {
    look.kelvin = static_cast<uint16_t>(std::clamp<int64_t>(*kelvin, MIN_KELVIN, MAX_KELVIN));
  }
}

void read_effect(const Board &, Request &request, std::string_view key, Look &look) {
  const std::string name = request.text(key).value_or("");
  look.effect = find_effect(name);
  if (look.effect == nullptr && name != NO_EFFECT) request.refuse("not_found", key, "is not one of this board's");
}

void read_palette(const Board &board, Request &request, std::string_view key, Look &look) {
  const std::string_view found = board.palette_key(request.text(key).value_or(""));
  if (!found.empty()) {
    look.palette = found;
  } else {
    request.refuse("not_found", key, "is not one of this board's");
  }
}

void read_background(const Board &, Request &request, std::string_view key, Look &look) {
  if (const auto color = request.color(key)) look.background = {color->r, color->g, color->b};
}

constexpr LookField LOOK_FIELDS[] = {
    field<&Look::color>(
        "color", COLOR_PART, [](const Look &s) { return to_hex(s.color); }, read_color),
    field<&Look::kelvin>("kelvin", COLOR_PART, number_text<&Look::kelvin>, read_kelvin),
    field<&Look::effect>(
        "effect", EFFECT_PART, [](const Look &s) { return std::string(s.effect ? s.effect->key : NO_EFFECT); },
        read_effect),
    field<&Look::palette>(
        "palette", TUNING_PART, [](const Look &s) { return std::string(s.palette); }, read_palette),
    number_field<&Look::speed, MAX_SPEED>("speed", TUNING_PART),
    number_field<&Look::intensity, MAX_INTENSITY>("intensity", TUNING_PART),
    number_field<&Look::progress, FULL_PROGRESS>("progress", BAR_PART),
    field<&Look::background>(
        "background", BAR_PART, [](const Look &s) { return to_hex(s.background); }, read_background),
};
static_assert(std::size(LOOK_FIELDS) <= 8 * sizeof(FieldSet));

constexpr bool is_tuning(const LookField &f) { return f.part == TUNING_PART; }
constexpr bool is_listed_as_tuning(const LookField &f) { return std::ranges::count(TUNING_FIELDS, f.key) == 1; }
static_assert(std::ranges::equal(LOOK_FIELDS, LOOK_FIELDS, {}, is_tuning, is_listed_as_tuning) &&
                  std::ranges::count_if(LOOK_FIELDS, is_tuning) == std::ssize(TUNING_FIELDS),
              "TUNING_FIELDS in pixel_strip/protocol/limits.py must list the rows with TUNING_PART");

template <typename Visit>
void each_field(FieldSet fields, Visit visit) {
  for (size_t i = 0; i < std::size(LOOK_FIELDS); i++) {
    if (fields >> i & 1) visit(LOOK_FIELDS[i]);
  }
}

template <typename Test>
FieldSet fields_where(Test test) {
  FieldSet found = 0;
  for (size_t i = 0; i < std::size(LOOK_FIELDS); i++) {
    if (test(LOOK_FIELDS[i])) found |= 1 << i;
  }
  return found;
}

}  // namespace

FieldSet fields_of(LookPart parts) {
  return fields_where([&](const LookField &f) { return (f.part & parts) != 0; });
}

FieldSet fields_named(std::string_view list) {
  return fields_where([&](const LookField &f) { return ItemList(list).holds(f.key); });
}

std::string keys_of(FieldSet fields) {
  std::string list;
  each_field(fields, [&](const LookField &f) { append_item(list, f.key); });
  return list;
}

FieldSet read_look_fields(const Board &board, Request &request, Look &look, FieldSet fields) {
  fields &= fields_where([&](const LookField &f) { return request.has(f.key); });
  each_field(fields, [&](const LookField &f) { f.read(board, request, f.key, look); });
  return fields;
}

void write_look_fields(Writer &line, const Look &look, FieldSet fields) {
  each_field(fields, [&](const LookField &f) { line.add(f.key, f.get(look)); });
}

void copy_look(const Look &from, Look &to, FieldSet fields) {
  each_field(fields, [&](const LookField &f) { f.copy(from, to); });
}

FieldSet differences(const Look &a, const Look &b) {
  return fields_where([&](const LookField &f) { return !f.same(a, b); });
}

std::optional<Palette> read_colors(Request &request) {
  if (!request.has("colors")) return std::nullopt;
  const ItemList list = request.list("colors");
  if (list.empty() || list.size() > MAX_PALETTE_COLORS) {
    return request.refuse("out_of_range", "colors", "must be 1 to " + std::to_string(MAX_PALETTE_COLORS) + " colours");
  }
  Palette palette;
  for (const std::string &item : list) {
    const std::optional<Rgbw8> color = color_from_hex(item);
    if (!color) return request.refuse("invalid", "colors", "must be a list of rrggbb");
    palette.colors[palette.count++] = {color->r, color->g, color->b};
  }
  return palette;
}

std::string colors_text(const Palette &palette) {
  std::string list;
  for (size_t i = 0; i < palette.count; i++) append_item(list, to_hex(palette.colors[i]));
  return list;
}

}  // namespace pixels
