#include "../pixel_strip_model/canvas_paintings.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/setting_fields.h"
#include "../pixel_strip_model/shapes.h"
#include "../pixel_strip_model/texts.h"
#include "../pixel_strip_model/tie_rules.h"
#include "../pixel_strip_model/trials.h"
#include "../pixel_strip_model/zones.h"
#include "effect_records.h"

// Runs a load: resets the board, reads the lines in passes, and holds those that found no place.

namespace pixels {
namespace {

/// What a load itself takes of the heap's reserve. Without allowing for it, a set-up that just fitted would not load
/// again.
constexpr size_t LOAD_BYTES = 4096;

void run_pass(LoadContext &load, const StoredText &text, LoadPass pass, std::vector<bool> &unplaced,
              std::vector<bool> &partial) {
  const auto mark = [](std::vector<bool> &marks, size_t index) {
    if (marks.size() <= index) marks.resize(index + 1);
    marks[index] = true;
  };
  load.strip_is_absent = false;
  load.whole &= text.each_line(load.blobs, [&](size_t index, Request &line) {
    const LineOutcome outcome = load_line(load, line, pass);
    if (outcome == LineOutcome::HELD) mark(unplaced, index);
    if (outcome == LineOutcome::PLACED && (line.refused() || line.has_unread_fields())) mark(partial, index);
    if (!load.old_painting) return;
    load.whole &= text.each_part(load.blobs, [&](size_t at, std::string_view part) {
      if (at == index) load.old_painting->add(part);
    });
    load.old_painting.reset();
  });
}

bool allowed(const Board &board, const StripModel &strip, const Settings &settings) {
  Request check("check");
  check_settings(board, strip, settings, check);
  return !check.refused();
}

/// Where the YAML now allows less, each value that still fits is kept.
Settings allowed_part(const Board &board, const StripModel &strip, const Settings &stored) {
  if (allowed(board, strip, stored)) return stored;
  Settings kept = strip.settings();
  for (const SettingField &field : setting_fields()) {
    Settings trial = kept;
    field.copy(stored, trial);
    if (allowed(board, strip, trial)) kept = trial;
  }
  return kept;
}

void empty_board(Board &board, StoredExtras &extras, Micros now) {
  forget_trials(board);
  for (StripModel &strip : board.strips) {
    apply_settings(board, strip, strip.config->settings, now);
    while (strip.lights.size() > 1) remove_zone(board, {&strip, strip.lights.size() - 1});
    forget_texts(board, strip.lights[0]);
    clear_painting(strip);
    strip.repainted = false;
  }
  board.clear_library();
  clear_shapes(board);
  board.tunings.clear();
  while (board.canvas_paintings.size() > 0) forget_canvas_painting(board, board.canvas_paintings[0].joined);
  extras = {};
  extras.paintings.resize(board.strips.size());
}

void give_yaml_lights(Board &board, StripModel &strip) {
  strip.lights[0].state = fresh_state(strip);
  strip.lights[0].memory = {};
  set_tie(board, strip.lights[0], {});
  strip.switched_on = true;
  reset_zones(board, strip);
}

/// A light whose painting wasn't kept shows its colour, since black would be reported as on.
void end_lost_paintings(LoadContext &load) {
  for (StripModel &strip : load.board.strips) {
    SavedPainting &painting = load.extras.paintings[load.index_of(strip)];
    for (Light &light : strip.lights) {
      const bool has_none =
          load.is_old_setup && painting.blob.empty() && !std::ranges::count(load.old_paintings, &light);
      if (!painting.lost && !has_none) continue;
      if (light.state.look.effect_has(PAINTED)) light.state.look.effect = nullptr;
      std::optional<LightState> &earlier = light.memory.earlier;
      if (earlier && earlier->look.effect_has(PAINTED)) earlier->look.effect = nullptr;
    }
    painting.lost = false;
  }
}

}  // namespace

bool load_lines(Board &board, BlobStore &blobs, StoredExtras &extras, std::span<const StoredText> texts,
                LoadOptions options, Micros now) {
  if (!options.merges) empty_board(board, extras, now);
  LoadContext load{board, blobs, extras, options, now};
  board.reserve_in_use = LOAD_BYTES;
  for (const StripModel &strip : board.strips) load.settings.push_back(strip.settings());
  std::vector<std::vector<bool>> unplaced(texts.size()), partial(texts.size());
  for (uint8_t pass = 0; pass < PASS_COUNT; pass++) {
    for (size_t i = 0; i < texts.size(); i++) run_pass(load, texts[i], LoadPass{pass}, unplaced[i], partial[i]);
    if (pass != FOUNDATIONS) continue;
    if (!options.merges) drop_other_effects(load);
    for (StripModel &strip : board.strips) {
      apply_settings(board, strip, allowed_part(board, strip, load.settings[load.index_of(strip)]), now);
      if (!options.merges) give_yaml_lights(board, strip);
    }
  }
  board.reserve_in_use = 0;
  follow_lights(board);
  end_lost_paintings(load);
  // A strip's preset is saved only while all its zones show it.
  for (StripModel &strip : board.strips) strip.preset_lights = lit_count(strip);
  for (size_t i = 0; i < texts.size(); i++) {
    extras.unplaced.add(texts[i], std::move(unplaced[i]));
    extras.partial.add(texts[i], std::move(partial[i]));
  }
  board.new_epoch();
  return load.whole;
}

}  // namespace pixels
