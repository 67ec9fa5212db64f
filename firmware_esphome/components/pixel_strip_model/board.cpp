#include "board.h"

#include <cstring>

#include "../pixel_strip_effects/catalogue.h"
#include "pixel_buffers.h"

namespace pixels {
namespace {

static_assert(1 + MAX_ZONES + 2 + MAX_TEXTS + Notifications::MAX_WITH_PARTS <= MAX_LAYERS);

/// The widest pixel of any chip, since the chip can be changed without flashing.
uint8_t max_pixel_bytes(const BoardConfig &board, const StripConfig &strip) {
  size_t most = 6;
  for (const Chip &chip : board.chips) {
    most = std::max(most, chip.bits / 8 * std::max(std::strlen(chip.color_order), color_order(strip.settings).size()));
  }
  return static_cast<uint8_t>(most);
}

StripHardware hardware_of(const BoardConfig &board, const StripConfig &strip) {
  return {.rated = strip.settings,
          .rated_channel_ua = strip.channel_ua,
          .max_pixels = strip.max_pixels,
          .max_pixel_bytes = max_pixel_bytes(board, strip),
          .switched_supply = strip.switched_supply,
          .has_stream = strip.ddp_port != 0,
          .has_stock_light = strip.stock_light};
}

}  // namespace

Board::Board(const BoardConfig &board_config, std::span<Output *const> outputs, uint32_t seed, const Heap *board_heap)
    : config(board_config),
      heap(board_heap),
      engine(board_config.max_current_ma, board_config.strips.size() + MAX_ZONES),
      random_(seed),
      epoch_(random()),
      rev_(catalogue_size()) {
  storage.lineage = random();
  storage.started = epoch_;
  storage.rev = next_rev();
  strips.reserve(config.strips.size());
  std::vector<StripHardware> hardware;
  hardware.reserve(config.strips.size());
  for (const StripConfig &strip : config.strips) hardware.push_back(hardware_of(config, strip));
  if (heap != nullptr) fit_pixels(config, *heap, hardware);
  for (size_t i = 0; i < config.strips.size(); i++) {
    const StripConfig &strip = config.strips[i];
    StripModel &model = strips.emplace_back();
    model.config = &strip;
    model.engine = &engine.add_strip(hardware[i], outputs[i], random());
    model.lights.emplace_back().id = strip.id;
    model.rev = next_rev();
    model.meter_rev = next_rev();
  }
}

StripModel *Board::find_strip(std::string_view id) {
  const std::optional<LightRef> found = find_light(id);
  return found && found->index == 0 ? found->strip : nullptr;
}

std::optional<LightRef> Board::find_light(std::string_view id) {
  for (StripModel &strip : strips) {
    for (size_t i = 0; i < strip.lights.size(); i++) {
      if (strip.lights[i].id == id) return LightRef{&strip, i};
    }
  }
  return std::nullopt;
}

const Chip *Board::find_chip(std::string_view key) const {
  for (const Chip &chip : config.chips) {
    if (chip.key == key) return &chip;
  }
  return nullptr;
}

const Preset *Board::find_preset(std::string_view name) const {
  for (const Preset &preset : presets) {
    if (preset.name == name) return &preset;
  }
  return nullptr;
}

const Playlist *Board::find_playlist(std::string_view name) const {
  const auto found = std::ranges::find(playlists, name, &Playlist::name);
  return found == playlists.end() ? nullptr : &*found;
}

const Palette *Board::find_palette(std::string_view key) const {
  static constexpr Palette NONE;
  if (key == EFFECTS_PALETTE || key == LIGHTS_COLOR) return &NONE;
  // The user's own come first, in case a later firmware brings a palette with the same key.
  if (const CustomPalette *custom = find_custom_palette(key)) return &custom->palette;
  for (const NamedPalette &named : palettes()) {
    if (named.key == key) return &named.palette;
  }
  return nullptr;
}

const CustomPalette *Board::find_custom_palette(std::string_view key) const {
  for (const CustomPalette &custom : custom_palettes) {
    if (custom.key == key) return &custom;
  }
  return nullptr;
}

std::string_view Board::palette_key(std::string_view key) const {
  if (key == EFFECTS_PALETTE) return EFFECTS_PALETTE;
  if (key == LIGHTS_COLOR) return LIGHTS_COLOR;
  if (const CustomPalette *custom = find_custom_palette(key)) return custom->key;
  for (const NamedPalette &named : palettes()) {
    if (named.key == key) return named.key;
  }
  return {};
}

Palette Board::palette_for(const Look &look) const {
  if (look.effect_has(USES_PALETTE) && look.own.has_colors()) return look.own.palette();
  const Palette *palette = find_palette(look.palette_in_use());
  return palette ? *palette : Palette{};
}

size_t Board::zone_count() const {
  size_t count = 0;
  for (const StripModel &strip : strips) count += strip.lights.size() - 1;
  return count;
}

bool Board::has_ram_for(size_t bytes) const {
  return heap == nullptr || heap->free_bytes_at_start(temporary_bytes) + reserve_in_use >= bytes + Heap::RESERVE_BYTES;
}

bool Board::has_block_for(size_t bytes) const {
  return bytes <= Heap::WORK_BLOCK_BYTES || heap == nullptr || heap->largest_block() >= bytes + Heap::WORK_BLOCK_BYTES;
}

void Board::change_states(const std::function<void(LightState &)> &change) {
  const auto change_with_earlier = [&](auto &holder) {
    change(holder.state);
    if (holder.memory.earlier) change(*holder.memory.earlier);
  };
  for (BeforeTrial &before : trials) change_with_earlier(before);
  each_light([&](LightRef each) {
    Light &light = each.light();
    const LightReport before = light.reported;
    change_with_earlier(light);
    change(light.reported);
    if (light.reported == before) return;
    light.rev = next_rev();
    state_changed = true;
  });
}

void Board::forget_palette(std::string_view key) {
  const auto forget = [&](Look &look) {
    if (look.palette == key) look.palette = EFFECTS_PALETTE;
  };
  change_states([&](LightState &state) { forget(state.look); });
  for (Preset &preset : presets) forget(preset.look);
  tunings.change_looks(forget);
}

void Board::forget_preset(const Preset *preset) {
  change_states([&](LightState &state) {
    if (state.preset == preset) state.preset = nullptr;
  });
}

void Board::clear_library() {
  change_states([](LightState &state) { state.preset = nullptr; });
  presets.clear();
  for (StripModel &strip : strips) {
    for (Light &light : strip.lights) light.playback.reset();
  }
  playlists.clear();
  for (const CustomPalette &custom : custom_palettes) forget_palette(custom.key);
  custom_palettes.clear();
}

uint32_t Board::catalogue_size() const {
  return static_cast<uint32_t>(1 + config.chips.size() + effects().size() + 2 + palettes().size() +
                               config.joined.size());
}

void Board::new_epoch() {
  epoch_++;
  next_rev();
}

const Effect *find_effect(std::string_view key) {
  for (const Effect &effect : effects()) {
    if (effect.key == key) return &effect;
  }
  return nullptr;
}

void refuse_for_ram(Request &request, const std::string &thing) {
  request.refuse(
      "no_memory", "",
      "the board has too little free memory for " + thing + "; remove a zone, preset, palette or effect first");
}

}  // namespace pixels
