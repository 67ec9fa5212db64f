#include "style_fields.h"

#include "../pixel_strip_engine/temperature.h"

namespace pixels {
namespace {

struct StyleField {
  std::string_view key;
  StylePart part;
  std::string (*get)(const Style &);
  /// Reads the field of that key, which is there.
  void (*read)(const Board &, Request &, std::string_view key, Style &);
  void (*copy)(const Style &from, Style &to);
  bool (*same)(const Style &, const Style &);
};

template <auto MEMBER>
constexpr StyleField field(std::string_view key, StylePart part, decltype(StyleField::get) get,
                           decltype(StyleField::read) read) {
  return {key,
          part,
          get,
          read,
          [](const Style &from, Style &to) { to.*MEMBER = from.*MEMBER; },
          [](const Style &a, const Style &b) { return a.*MEMBER == b.*MEMBER; }};
}

template <auto MEMBER>
std::string number_text(const Style &style) {
  return std::to_string(style.*MEMBER);
}

template <auto MEMBER, int64_t MAX>
constexpr StyleField number_field(std::string_view name, StylePart part) {
  return field<MEMBER>(name, part, number_text<MEMBER>,
                       [](const Board &, Request &request, std::string_view key, Style &style) {
                         using Value = std::remove_reference_t<decltype(style.*MEMBER)>;
                         if (const auto value = request.number(key, 0, MAX)) style.*MEMBER = static_cast<Value>(*value);
                       });
}

void read_color(const Board &, Request &request, std::string_view key, Style &style) {
  style.color = request.color(key).value_or(style.color);
  style.kelvin = 0;
}

void read_kelvin(const Board &, Request &request, std::string_view key, Style &style) {
  // Voice assistants and scripts ask for any temperature; the nearest that can be mixed is what they mean.
  if (const auto kelvin = request.number(key, 0, 100000); kelvin > 0) {
    style.kelvin = static_cast<uint16_t>(std::clamp<int64_t>(*kelvin, MIN_KELVIN, MAX_KELVIN));
  }
}

void read_effect(const Board &, Request &request, std::string_view key, Style &style) {
  const std::string name = request.text(key).value_or("");
  style.effect = find_effect(name);
  if (style.effect == nullptr && name != NO_EFFECT) request.refuse("not_found", key, "is not one of this board's");
}

void read_palette(const Board &board, Request &request, std::string_view key, Style &style) {
  const std::string_view found = board.palette_key(request.text(key).value_or(""));
  if (!found.empty()) {
    style.palette = found;
  } else {
    request.refuse("not_found", key, "is not one of this board's");
  }
}

void read_background(const Board &, Request &request, std::string_view key, Style &style) {
  if (const auto color = request.color(key)) style.background = {color->r, color->g, color->b};
}

constexpr StyleField STYLE_FIELDS[] = {
    field<&Style::color>(
        "color", COLOR_PART, [](const Style &s) { return to_hex(s.color); }, read_color),
    field<&Style::kelvin>("kelvin", COLOR_PART, number_text<&Style::kelvin>, read_kelvin),
    field<&Style::effect>(
        "effect", EFFECT_PART, [](const Style &s) { return std::string(s.effect ? s.effect->key : NO_EFFECT); },
        read_effect),
    field<&Style::palette>(
        "palette", TUNING_PART, [](const Style &s) { return std::string(s.palette); }, read_palette),
    number_field<&Style::speed, 100>("speed", TUNING_PART),
    number_field<&Style::intensity, 100>("intensity", TUNING_PART),
    number_field<&Style::progress, FULL_PROGRESS>("progress", BAR_PART),
    field<&Style::background>(
        "background", BAR_PART, [](const Style &s) { return to_hex(s.background); }, read_background),
};
static_assert(std::size(STYLE_FIELDS) <= 8 * sizeof(FieldSet));

template <typename Visit>
void each_field(FieldSet fields, Visit visit) {
  for (size_t i = 0; i < std::size(STYLE_FIELDS); i++) {
    if (fields >> i & 1) visit(STYLE_FIELDS[i]);
  }
}

template <typename Test>
FieldSet fields_where(Test test) {
  FieldSet found = 0;
  for (size_t i = 0; i < std::size(STYLE_FIELDS); i++) {
    if (test(STYLE_FIELDS[i])) found |= 1 << i;
  }
  return found;
}

}  // namespace

FieldSet fields_of(StylePart parts) {
  return fields_where([&](const StyleField &f) { return (f.part & parts) != 0; });
}

FieldSet fields_named(std::string_view list) {
  return fields_where([&](const StyleField &f) { return ItemList(list).holds(f.key); });
}

std::string keys_of(FieldSet fields) {
  std::string list;
  each_field(fields, [&](const StyleField &f) { append_item(list, f.key); });
  return list;
}

FieldSet read_style(const Board &board, Request &request, Style &style, FieldSet fields) {
  fields &= fields_where([&](const StyleField &f) { return request.has(f.key); });
  each_field(fields, [&](const StyleField &f) { f.read(board, request, f.key, style); });
  return fields;
}

void write_style(Writer &line, const Style &style, FieldSet fields) {
  each_field(fields, [&](const StyleField &f) { line.add(f.key, f.get(style)); });
}

void copy_style(const Style &from, Style &to, FieldSet fields) {
  each_field(fields, [&](const StyleField &f) { f.copy(from, to); });
}

FieldSet differences(const Style &a, const Style &b) {
  return fields_where([&](const StyleField &f) { return !f.same(a, b); });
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
