#pragma once

#include <optional>
#include <random>

#include "heap.h"
#include "model.h"
#include "request.h"
#include "tuning_pool.h"

namespace pixels {

class SetupStore;

/// A strip's own light (index 0) or one of its zones.
struct LightRef {
  StripModel *strip;
  size_t index;
  Light &light() const { return strip->lights[index]; }
  const LightLayer &layer() const { return strip->engine->light(index); }
};

/// The whole model, and the counters by which clients and storage follow it.
class Board {
 public:
  Board(const BoardConfig &board_config, std::span<Output *const> outputs, uint32_t seed,
        const Heap *board_heap = nullptr);

  StripModel *find_strip(std::string_view id);
  std::optional<LightRef> find_light(std::string_view id);
  /// Calls `visit` with a LightRef for each strip and zone.
  template <typename Visit>
  void each_light(Visit visit) {
    for (StripModel &strip : strips) {
      for (size_t i = 0; i < strip.lights.size(); i++) visit(LightRef{&strip, i});
    }
  }
  const Chip *find_chip(std::string_view key) const;
  const Preset *find_preset(std::string_view name) const;
  const Playlist *find_playlist(std::string_view name) const;
  /// `default` and `color` give an empty palette.
  const Palette *find_palette(std::string_view key) const;
  const CustomPalette *find_custom_palette(std::string_view key) const;
  /// The palette's own copy of its key, for a look to point to. Empty if there is no such palette.
  std::string_view palette_key(std::string_view key) const;
  /// The colours that a look's effect is drawn with.
  Palette palette_for(const Look &look) const;
  size_t zone_count() const;
  /// Whether `bytes` more can be allocated permanently, and still leave the heap's reserve free.
  bool has_ram_for(size_t bytes) const;
  /// Whether so many of them can be had in one piece.
  bool has_block_for(size_t bytes) const;

  /// Lets `change` alter every state that a light holds.
  void change_states(const std::function<void(LightState &)> &change);
  /// Call before a palette or a preset is removed: lights, presets and remembered tuning point to them.
  void forget_palette(std::string_view key);
  void forget_preset(const Preset *preset);
  /// Removes all presets, custom palettes and playlists.
  void clear_library();

  /// The revision for an item that has just changed.
  uint32_t next_rev() { return ++rev_; }
  uint32_t rev() const { return rev_; }
  /// The items that never change take the revisions up to this one.
  uint32_t catalogue_size() const;
  uint32_t epoch() const { return epoch_; }
  /// Call when an item is removed: clients then read all items again.
  void new_epoch();
  uint32_t random() { return static_cast<uint32_t>(random_()); }

  const BoardConfig &config;
  const Heap *const heap;      ///< nullptr where RAM is no concern.
  size_t temporary_bytes = 0;  ///< RAM that is taken only while the board starts.
  size_t reserve_in_use = 0;   ///< The part of the heap's reserve that a running load has taken.
  size_t max_presets = config.max_presets;
  Engine engine;
  std::vector<StripModel> strips;
  StableVector<Preset> presets;
  StableVector<CustomPalette> custom_palettes;
  StableVector<Playlist> playlists;
  StableVector<OwnEffect> own_effects;   ///< And drafts.
  std::unique_ptr<Registers> registers;  ///< While there are any.
  StableVector<BeforeTrial> trials;
  StableVector<CanvasPainting> canvas_paintings;
  StableVector<LightShape> shapes;
  StableVector<LightText> texts;
  TuningPool tunings;
  StorageStatus storage;
  /// The last `beat` that a request gave, and the effect time when it came. Without `at_us`, lights with that beat
  /// count their effect's time from then.
  struct {
    uint32_t id = 0;
    Micros start = 0;
    Micros start_of(uint32_t asked, Micros now) {
      if (id != asked) *this = {asked, now};
      return start;
    }
  } beat;

  /// Set by whatever changes the model, and cleared by the saver.
  bool setup_changed = false;
  bool painting_changed = false;
  bool state_changed = false;
  SetupStore *store = nullptr;

 private:
  std::minstd_rand random_;
  uint32_t epoch_;
  uint32_t rev_;
};

/// A built-in one.
const Effect *find_effect(std::string_view key);

/// `thing` is what the request would add.
void refuse_for_ram(Request &request, const std::string &thing);
/// Refuses a request that needs `bytes` more of RAM, if the board can't spare them.
inline void require_ram(const Board &board, Request &request, size_t bytes, const std::string &thing) {
  if (!board.has_ram_for(bytes)) refuse_for_ram(request, thing);
}

}  // namespace pixels
