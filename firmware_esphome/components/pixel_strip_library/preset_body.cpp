#include "preset_body.h"

#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/look_fields.h"
#include "../pixel_strip_model/zones.h"

namespace pixels {
namespace {

/// Pixels on one line. Their 192 or 256 bytes keep it short, and a line that is all black is left out.
constexpr int LINE_PIXELS = 64;

void write_pixels(LineWriter &lines, const StripModel &strip, size_t index, RenderLock *lock) {
  const LightLayer &layer = strip.engine->light(index);
  const Painting &painting = strip.engine->painting();
  const size_t channels = painting.whites().empty() ? 3 : 4;
  std::string bytes;
  bytes.reserve(LINE_PIXELS * channels);
  for (int first = 0; first < layer.own_length(); first += LINE_PIXELS) {
    bytes.clear();
    {
      const Relocked locked(lock);
      for (int i = first; i < std::min(first + LINE_PIXELS, layer.own_length()); i++) {
        const Rgbw8 paint = painting.at(layer.pixel_of(i));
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
  return part;
}

/// `from` is the number of pixels that the painting was made for.
void paint_line(Strip &strip, size_t light, int from, Request &line) {
  const int to = strip.light(light).own_length();
  const auto place = [&](int index) { return (index * to + from - 1) / from; };
  const auto channels = static_cast<size_t>(line.number("channels", 3, 4).value_or(3));
  int index = static_cast<int>(line.number("first", 0, MAX_PIXELS).value_or(0));
  // A part's 192 bytes are whole pixels, of three channels or of four.
  line.bytes("data", [&](std::string_view bytes) {
    for (; bytes.size() >= channels && index < from; bytes.remove_prefix(channels), index++) {
      Rgbw8 paint{};
      bytes.copy(reinterpret_cast<char *>(&paint), channels);
      for (int pixel = place(index); pixel < place(index + 1); pixel++) strip.set_painted(light, pixel, paint);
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
      if (on && light.state.look.effect_has(PAINTED)) write_pixels(lines, strip, index, board.store->lock);
    }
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

void paint_parts(Board &board, StripModel &strip, Blob body, std::span<const size_t> light_of, Request &request) {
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
      paint_line(engine, light, pixels, line);
    }
  });
  engine.touch();
}

}  // namespace pixels
