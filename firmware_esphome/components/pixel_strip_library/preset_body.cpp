#include "preset_body.h"

#include "../pixel_strip_model/canvas_paintings.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/look_fields.h"
#include "../pixel_strip_model/zones.h"

namespace pixels {
namespace {

/// Pixels on one line. Their 192 or 256 bytes keep it short, and a line that is all black is left out.
constexpr int LINE_PIXELS = 64;

bool keeps_whites(const LightRef &light) { return !light.strip->engine->painting().whites().empty(); }

/// Writes the first `length` pixels of a canvas that these parts lie on.
void write_pixels(LineWriter &lines, std::span<const JoinedPart> parts, int length, RenderLock *lock) {
  const size_t channels = std::ranges::any_of(parts, keeps_whites) ? 4 : 3;
  std::string bytes;
  bytes.reserve(LINE_PIXELS * channels);
  for (int first = 0; first < length; first += LINE_PIXELS) {
    bytes.clear();
    {
      const Relocked locked(lock);
      for (int i = first; i < std::min(first + LINE_PIXELS, length); i++) {
        const Rgbw8 paint = painted_at(parts, i);
        bytes.append(reinterpret_cast<const char *>(&paint), channels);
      }
    }
    if (bytes.find_first_not_of('\0') == std::string::npos) continue;
    lines.begin("pixels").add("first", first).add("channels", channels).add_bytes("data", bytes_of(std::span(bytes)));
  }
}

Part read_part(Request &line, bool is_first) {
  line.require({"id", "name", "pixels"});
  if (!is_first) line.require({"from", "to"});
  Part part;
  part.id = line.slug("id").value_or("");
  read_zone_definition(line, MAX_PIXELS, part.definition);
  part.pixels = std::max(1, static_cast<int>(line.number("pixels", 0, MAX_PIXELS).value_or(0)));
  part.on = line.flag("on").value_or(true);
  part.brightness = static_cast<uint8_t>(line.number("brightness", 1, MAX_BRIGHTNESS).value_or(MAX_BRIGHTNESS));
  part.has_zones = line.flag("zones").value_or(false);
  part.shown_brightness = static_cast<uint8_t>(line.number("shown", 1, MAX_BRIGHTNESS).value_or(part.brightness));
  part.joined = static_cast<uint32_t>(line.number("joined", 0, UINT32_MAX).value_or(0));
  return part;
}

/// Calls `set(pixel, paint)` for a line of a painting that was made for `from` pixels, stretched to `to`.
void read_stretched(Request &line, int from, int to, const std::function<void(int, Rgbw8)> &set) {
  const auto place = [&](int index) { return (index * to + from - 1) / from; };
  const auto channels = static_cast<size_t>(line.number("channels", 3, 4).value_or(3));
  int index = static_cast<int>(line.number("first", 0, MAX_PIXELS).value_or(0));
  // A part's 192 bytes are whole pixels, of three channels or of four.
  line.bytes("data", [&](std::string_view bytes) {
    for (; bytes.size() >= channels && index < from; bytes.remove_prefix(channels), index++) {
      Rgbw8 paint{};
      bytes.copy(reinterpret_cast<char *>(&paint), channels);
      for (int pixel = place(index); pixel < place(index + 1); pixel++) set(pixel, paint);
    }
  });
}

}  // namespace

std::vector<size_t> lights_to_save(LightRef source, bool with_zones) {
  const StripModel &strip = *source.strip;
  std::vector<size_t> lights{source.index};
  for (size_t i = 1; with_zones && i < strip.lights.size(); i++) {
    if (strip.lights[i].state.on && strip.range_of(strip.lights[i]).length() > 0) lights.push_back(i);
  }
  return lights;
}

Producer body_of(Board &board, LightRef source, bool with_zones) {
  return lines_from([&board, source, with_zones](LineWriter &lines) {
    StripModel &strip = *source.strip;
    const std::vector<size_t> lights = lights_to_save(source, with_zones);
    for (const size_t index : lights) {
      const Light &light = strip.lights[index];
      const bool on = light.state.on || lights.size() == 1;
      Writer line = lines.begin("part");
      line.add("id", light.id).add("name", index == 0 ? strip.config->name : light.definition.name.c_str());
      line.add("pixels", strip.engine->light(index).own_length()).add("on", on);
      const uint8_t shown = lead_of(source).state.brightness;
      if (with_zones) line.add("brightness", on ? light.state.brightness : shown);
      if (with_zones && index == 0) line.add("zones", true).add("shown", shown);
      if (with_zones && index != 0) {
        const Range range = strip.range_of(light);
        line.add("from", range.first).add("to", range.end - 1);
        line.add("layout", LAYOUT_NAMES[static_cast<size_t>(light.definition.layout)]);
      }
      if (on) write_changed_look_fields(line, light.state.look, PRESET_PARTS);
      const JoinedPart whole{{&strip, index}, {}};
      if (on && light.state.look.effect_has(PAINTED)) {
        write_pixels(lines, {&whole, 1}, whole.layer().own_length(), board.store->lock);
      }
    }
    return true;
  });
}

Producer body_of(Board &board, const JoinedConfig &joined, const Light &lead, std::span<const JoinedPart> parts) {
  return lines_from([&board, &joined, &lead, parts](LineWriter &lines) {
    const int length = parts[0].slice.length(parts[0].layer().own_length());
    Writer line = lines.begin("part");
    line.add("id", joined.id).add("name", joined.name).add("pixels", length).add("on", true);
    write_changed_look_fields(line, lead.state.look, PRESET_PARTS);
    write_pixels(lines, parts, length, board.store->lock);
    return true;
  });
}

void each_part(Board &board, Blob body, Request &request, const std::function<void(const Part &, Request &)> &take) {
  size_t count = 0;
  bool malformed = false;
  read_lines(board, body, request, [&](Request &line) {
    if (line.word() != "part" || malformed) return;
    const Part part = read_part(line, count == 0);
    malformed = line.refused() || ++count > 1 + MAX_ZONES;
    if (!malformed) take(part, line);
  });
  if (malformed || count == 0) request.refuse("invalid", "blob", "is not the body of a preset");
}

void paint_parts(Board &board, StripModel &strip, Blob body, std::span<const size_t> light_of, Slice slice,
                 Request &request) {
  Strip &engine = *strip.engine;
  size_t parts = 0, light = NO_LIGHT;
  int pixels = 1;
  read_lines(board, body, request, [&](Request &line) {
    const Relocked locked(board.store->lock);
    if (line.word() == "part") {
      pixels = read_part(line, parts == 0).pixels;
      light = parts < light_of.size() ? light_of[parts++] : NO_LIGHT;
      if (light != NO_LIGHT) engine.painting().fill(engine.light(light).range.first, engine.light(light).range.end, {});
    } else if (line.word() == "pixels" && light != NO_LIGHT) {
      const int own = engine.light(light).own_length();
      read_stretched(line, pixels, slice.length(own), [&](int pixel, Rgbw8 paint) {
        if (const int index = slice.to_own(pixel, own); index >= 0 && index < own)
          engine.set_painted(light, index, paint);
      });
    }
  });
  engine.touch();
}

void paint_canvas(Board &board, Membership member, Blob body, size_t part, Request &request) {
  const int length = member.slice.canvas;
  CanvasPainting *whole = find_canvas_painting(board, member.joined, length);
  if (whole != nullptr && whole->source == body) return;
  if ((whole = make_canvas_painting(board, member.joined, length, board.store->now)) == nullptr) return;
  size_t parts = 0;
  int pixels = 1;
  read_lines(board, body, request, [&](Request &line) {
    if (line.word() == "part") pixels = read_part(line, parts++ == 0).pixels;
    if (line.word() != "pixels" || parts != part + 1) return;
    const Relocked locked(board.store->lock);
    read_stretched(line, pixels, length, [&](int pixel, Rgbw8 paint) { whole->painting.set(pixel, paint); });
  });
  if (!request.refused()) whole->source = body;
}

}  // namespace pixels
