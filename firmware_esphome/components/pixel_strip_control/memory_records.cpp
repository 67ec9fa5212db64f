#include "records.h"
#include "style_fields.h"

// What the lights remember beyond their state. A board works without it, so it gives way where a record is full.

namespace pixels {
namespace {

/// Leaves room for the longest of these lines, and the record's last.
bool has_room(const std::string &text) { return text.size() + 512 < MAX_RECORD_BYTES; }

void write_memory(std::string &text, const Light &light) {
  const LightMemory &memory = light.memory;
  if (memory.earlier && has_room(text)) {
    Writer line(text, "earlier");
    write_state(line.add("id", light.id), *memory.earlier, fields_of(PRESET_PARTS));
    if (memory.earlier->preset) line.add("preset", memory.earlier->preset->name);
  }
  if ((memory.level != 0 || memory.offered != 0 || memory.displaced) && has_room(text)) {
    Writer line(text, "memory");
    line.add("id", light.id).add("level", memory.level).add("offered", keys_of(memory.offered));
    line.add("displaced", memory.displaced);
  }
}

template <typename Visit>
void each_light(const Board &board, Visit visit) {
  for (const StripModel &strip : board.strips) {
    for (const Light &light : strip.lights) visit(light);
  }
}

}  // namespace

void write_memories(std::string &text, const Board &board) {
  each_light(board, [&](const Light &light) { write_memory(text, light); });
  for (const TuningPool::Entry &entry : board.tunings.entries()) {
    each_light(board, [&](const Light &light) {
      if (TuningPool::key_of(light.id) != entry.light || !has_room(text)) return;
      write_style(Writer(text, "tuning").add("id", light.id), entry.style, differences(entry.style, {}));
    });
  }
}

void load_memories(Board &board, std::string_view record) {
  board.tunings.clear();
  for (StripModel &strip : board.strips) {
    for (Light &light : strip.lights) light.memory = {};
  }
  const auto each_lights_line = [&](std::string_view word, auto read) {
    each_line(record, word, [&](Request &line) {
      if (const auto found = board.find_light(line.text("id").value_or(""))) read(line, found->light());
    });
  };
  each_lights_line("earlier", [&](Request &line, Light &light) {
    if (light.state.style.effect_has(PASSING)) light.memory.earlier = read_state(board, line);
  });
  each_lights_line("memory", [&](Request &line, Light &light) {
    if (const auto level = line.number("level", 1, Light::MOST_LEVEL)) light.set_level(static_cast<uint32_t>(*level));
    light.memory.offered = fields_named(line.text("offered").value_or("")) & fields_of(TUNING_PART);
    light.memory.displaced = line.flag("displaced").value_or(false);
  });
  each_lights_line("tuning", [&](Request &line, Light &light) {
    const Style style = read_state(board, line).style;
    if (style.is_tunable()) board.tunings.remember(light.id, style, fields_of(TUNING_PART));
  });
}

}  // namespace pixels
