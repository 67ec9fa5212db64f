#include "look_fields.h"

#include <algorithm>

#include "../pixel_strip_engine/protocol_limits.h"
#include "../pixel_strip_engine/temperature.h"
#include "own_effects.h"
#include "palette_fields.h"
#include "slider_fields.h"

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

void read_effect(const Board &board, Request &request, std::string_view key, Look &look) {
  const std::string name = request.text(key).value_or("");
  look.set_effect(find_effect(board, name));
  if (look.effect == nullptr && name != NO_EFFECT) request.refuse("not_found", key, "is not one of this board's");
}

/// The same values on a preset, a remembered tuning or a light. Sharing them lets a start fit in the RAM that the
/// board had before it.
const OwnValues *find_own_values(const Board &board, std::span<const Rgb8> colors, const SliderValues &sliders) {
  for (const Preset &preset : board.presets) {
    if (preset.look.own.holds(colors, sliders)) return &preset.look.own;
  }
  for (const TuningPool::Entry &entry : board.tunings.entries()) {
    if (entry.look.own.holds(colors, sliders)) return &entry.look.own;
  }
  for (const StripModel &strip : board.strips) {
    for (const Light &light : strip.lights) {
      if (light.state.look.own.holds(colors, sliders)) return &light.state.look.own;
    }
  }
  return nullptr;
}

void give_own_colors(const Board &board, Request &request, std::span<const Rgb8> colors, Look &look) {
  if (!give_own_values(board, colors, look.own.sliders(), look)) return refuse_for_ram(request, "more colours");
  if (!colors.empty()) look.palette = EFFECTS_PALETTE;
}

/// The colours that a look is drawn with, thinned out to as many as it can own.
Palette colors_in_use(const Board &board, const Look &look) {
  const Palette all = board.palette_for(look);
  Palette some;
  some.count = static_cast<uint8_t>(std::clamp<size_t>(all.count, 1, MAX_LOOK_COLORS));
  for (size_t i = 0; i < some.count; i++) some.colors[i] = all.colors[i * all.count / some.count];
  if (all.count != 0) return some;
  const Rgbw c = look.kelvin != 0 ? color_of_temperature(look.kelvin, 0) : widen(look.color);
  const auto narrow = [&](uint16_t channel) { return static_cast<uint8_t>(add(channel, c.w) >> 8); };
  some.colors[0] = {narrow(c.r), narrow(c.g), narrow(c.b)};
  return some;
}

void read_palette(const Board &board, Request &request, std::string_view key, Look &look) {
  const std::string asked = request.text(key).value_or("");
  if (const std::string_view found = board.palette_key(asked); !found.empty()) {
    look.palette = found;
    look.own.set({}, look.own.sliders());
  } else if (asked != OWN_COLORS) {
    request.refuse("not_found", key, "is not one of this board's");
  } else if (!look.own.has_colors()) {
    give_own_colors(board, request, colors_of(colors_in_use(board, look)), look);
  }
}

void read_own_colors(const Board &board, Request &request, std::string_view, Look &look) {
  if (const auto colors = read_colors(request, 0, MAX_LOOK_COLORS))
    give_own_colors(board, request, colors_of(*colors), look);
}

void read_own_sliders(const Board &board, Request &request, std::string_view, Look &look) {
  const std::optional<SliderValues> sliders = read_sliders(request, look.own.sliders());
  if (sliders && look.effect_has(PROGRAMMED) && !give_own_values(board, look.own.colors(), *sliders, look))
    refuse_for_ram(request, "the sliders");
}

void read_backdrop(const Board &, Request &request, std::string_view key, Look &look) {
  if (request.text(key) == "") return look.backdrop.reset();
  if (const auto color = request.color(key)) look.backdrop = Rgb8{color->r, color->g, color->b};
}

constexpr std::string_view SWITCH[] = {"0", "1"};
constexpr std::string_view DIRECTIONS[] = {"auto", "wire", "across", "up", "outward", "round"};

/// For a bit field, which `field` can't point to. It holds the index of one of NAMES.
#define PIXELS_BIT_FIELD(MEMBER, NAMES, PART)                                                            \
  LookField {                                                                                            \
    #MEMBER, PART, [](const Look &look) { return std::string(NAMES[look.MEMBER]); },                     \
        [](const Board &, Request &request, std::string_view key, Look &look) {                          \
          if (const auto index = request.choice(key, NAMES)) look.MEMBER = static_cast<uint8_t>(*index); \
        },                                                                                               \
        [](const Look &from, Look &to) { to.MEMBER = from.MEMBER; },                                     \
        [](const Look &a, const Look &b) { return a.MEMBER == b.MEMBER; }                                \
  }

void read_background(const Board &, Request &request, std::string_view key, Look &look) {
  if (const auto color = request.color(key)) look.background = {color->r, color->g, color->b};
}

constexpr LookField LOOK_FIELDS[] = {
    field<&Look::color>(
        "color", COLOR_PART, [](const Look &s) { return to_hex(s.color); }, read_color),
    field<&Look::kelvin>("kelvin", COLOR_PART, number_text<&Look::kelvin>, read_kelvin),
    {"effect", EFFECT_PART, [](const Look &s) { return std::string(s.effect ? s.effect->key : NO_EFFECT); },
     read_effect, [](const Look &from, Look &to) { to.set_effect(from.effect); },
     [](const Look &a, const Look &b) { return a.effect == b.effect; }},
    field<&Look::palette>(
        "palette", TUNING_PART, [](const Look &s) { return std::string(s.palette); }, read_palette),
    {"colors", TUNING_PART, [](const Look &s) { return colors_text(s.own.colors()); }, read_own_colors,
     [](const Look &from, Look &to) { to.own.set(from.own.colors(), to.own.sliders(), from.own); },
     [](const Look &a, const Look &b) { return std::ranges::equal(a.own.colors(), b.own.colors()); }},
    number_field<&Look::speed, MAX_SPEED>("speed", TUNING_PART),
    number_field<&Look::intensity, MAX_INTENSITY>("intensity", TUNING_PART),
    field<&Look::backdrop>(
        "backdrop", TUNING_PART, [](const Look &s) { return s.backdrop ? to_hex(*s.backdrop) : ""; }, read_backdrop),
    PIXELS_BIT_FIELD(reverse, SWITCH, TUNING_PART),
    PIXELS_BIT_FIELD(direction, DIRECTIONS, TUNING_PART),
    {"sliders", TUNING_PART, [](const Look &s) { return sliders_text(s.own.sliders()); }, read_own_sliders,
     [](const Look &from, Look &to) {
       if (from.effect == to.effect) to.own.set(to.own.colors(), from.own.sliders(), from.own);
     },
     [](const Look &a, const Look &b) { return a.own.sliders() == b.own.sliders(); }},
    number_field<&Look::progress, FULL_PROGRESS>("progress", BAR_PART),
    field<&Look::background>(
        "background", BAR_PART, [](const Look &s) { return to_hex(s.background); }, read_background),
    PIXELS_BIT_FIELD(progress_reverse, SWITCH, BAR_PART),
    PIXELS_BIT_FIELD(progress_direction, DIRECTIONS, BAR_PART),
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

/// A palette and own colours exclude each other, so a request that sets or keeps one does so with both.
FieldSet with_alternatives(FieldSet fields) {
  const FieldSet both = fields_where([](const LookField &f) { return f.key == "palette" || f.key == "colors"; });
  return (fields & both) != 0 ? fields | both : fields;
}

}  // namespace

bool give_own_values(const Board &board, std::span<const Rgb8> colors, const SliderValues &sliders, Look &look) {
  if (look.own.holds(colors, sliders)) return true;
  const size_t bytes = OwnValues::ram_for(colors, sliders);
  const OwnValues *const known = bytes == 0 ? nullptr : find_own_values(board, colors, sliders);
  if (bytes != 0 && !known && !board.has_ram_for(bytes)) return false;
  look.own = known ? *known : OwnValues(colors, sliders);
  return true;
}

FieldSet fields_of(LookPart parts) {
  return fields_where([&](const LookField &f) { return (f.part & parts) != 0; });
}

FieldSet sliders_field() {
  constexpr auto INDEX = std::ranges::find(LOOK_FIELDS, "sliders", &LookField::key) - LOOK_FIELDS;
  return 1 << INDEX;
}

FieldSet fields_listed(std::string_view list) {
  return fields_where([&](const LookField &f) { return ItemList(list).holds(f.key); });
}

FieldSet fields_named(std::string_view list) { return with_alternatives(fields_listed(list)); }

std::string keys_of(FieldSet fields) {
  std::string list;
  each_field(fields, [&](const LookField &f) { append_item(list, f.key); });
  return list;
}

FieldSet read_look_fields(const Board &board, Request &request, Look &look, FieldSet fields) {
  fields &= fields_where([&](const LookField &f) { return request.has(f.key); });
  each_field(fields, [&](const LookField &f) { f.read(board, request, f.key, look); });
  // Dropping the own colours says nothing about the palette.
  return request.has("palette") || look.own.has_colors() ? with_alternatives(fields) : fields;
}

FieldSet read_look_or_draft(const Board &board, Request &request, Look &look, FieldSet fields) {
  const FieldSet effect_field = fields & fields_of(EFFECT_PART);
  const Effect *const draft = effect_field != 0 ? find_draft(board, request.text("effect").value_or("")) : nullptr;
  if (draft == nullptr) return read_look_fields(board, request, look, fields);
  look.set_effect(draft);
  return read_look_fields(board, request, look, fields & ~effect_field) | effect_field;
}

void write_look_fields(Writer &line, const Look &look, FieldSet fields) {
  if (!look.effect_has(PROGRAMMED)) fields &= ~sliders_field();
  each_field(fields, [&](const LookField &f) { line.add(f.key, f.get(look)); });
}

void write_changed_look_fields(Writer &line, const Look &look, LookPart parts) {
  write_look_fields(line, look, fields_of(parts) & differences(look, {}));
}

void copy_look(const Look &from, Look &to, FieldSet fields) {
  each_field(fields, [&](const LookField &f) { f.copy(from, to); });
}

FieldSet differences(const Look &a, const Look &b) {
  return fields_where([&](const LookField &f) { return !f.same(a, b); });
}

}  // namespace pixels
