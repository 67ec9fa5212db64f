#include "../pixel_strip_library/playlist_steps.h"
#include "../pixel_strip_library/preset_body.h"
#include "../pixel_strip_model/library.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_storage/flash_room.h"
#include "commands.h"
#include "menu_names.h"

namespace pixels {
namespace {

bool is_progress_bar(const Look &look) { return look.effect_has(UNLISTED) && !look.effect_has(PAINTED); }

/// Refuses a preset that the board has no room for, in place of any of its name.
void require_room_for(const Board &board, const Preset &preset, Request &request) {
  const Preset *const old = board.find_preset(preset.name);
  if (old == nullptr) {
    require_free_name(board, request, "name", preset.name, false);
    if (board.presets.size() >= board.max_presets) {
      request.refuse("full", "name", "is one preset too many: a board holds " + std::to_string(board.max_presets));
    }
    require_ram(board, request, preset_ram(preset.name), "another preset");
  }
  if (!has_place_for_body(board, preset)) {
    request.refuse("full", "name",
                   "is one too many with a painting or zones: a board holds " + std::to_string(MAX_PRESET_BODIES),
                   {{"max_bodies", MAX_PRESET_BODIES}});
  }
  require_flash(board, request, preset_flash(preset), old != nullptr ? preset_flash(*old) : 0);
}

Preset *read_named_preset(Board &board, Request &request) {
  request.require({"name"});
  const auto found = std::ranges::find(board.presets, request.name("name").value_or(""), &Preset::name);
  if (found != board.presets.end()) return &*found;
  request.refuse("not_found", "name", "is not that of a preset");
  return nullptr;
}

bool has_step_with(Board &board, const Playlist &playlist, const Preset &preset, Request &request) {
  return std::ranges::count(read_steps(board, playlist.steps, request), &preset, &Step::preset) != 0;
}

}  // namespace

void save_preset_command(Board &board, Request &request, Micros) {
  const std::optional<Addressed> named = read_addressed(board, request);
  request.require({"name"});
  Preset preset{request.name("name").value_or("")};
  const bool with_brightness = request.flag("with_brightness").value_or(false);
  preset.has_zones = request.flag("with_zones").value_or(false);
  if (request.refused()) return;
  const JoinedPart *const source = &named->lead;
  if (preset.has_zones && (source->index != 0 || named->joined))
    request.refuse("invalid", "with_zones", "is only for a strip");
  if (request.refused()) return;

  StripModel &strip = *source->strip;
  const Light &light = source->light();
  const std::vector<size_t> lights = lights_to_save(*source, preset.has_zones);
  const bool is_lit = light.state.on || lights.size() == 1;
  if (is_lit) preset.look = light.state.look;
  const auto shows_bar = [&](size_t index) { return is_progress_bar(strip.lights[index].state.look); };
  if ((light.reported.zones_only && !preset.has_zones) ||
      std::ranges::any_of(std::span(lights).subspan(!is_lit), shows_bar)) {
    request.refuse("invalid", "light", "shows a progress bar, which a preset can't hold, or only its zones");
  }
  const auto shows_draft = [&](size_t index) { return strip.lights[index].state.look.is_draft(); };
  if (std::ranges::any_of(std::span(lights).subspan(!is_lit), shows_draft))
    request.refuse("is_draft", "light", "shows a draft, which a preset can't hold: save the effect first");
  if (with_brightness) preset.brightness = (preset.has_zones ? lead_of(*source) : light).state.brightness;
  const std::span<const JoinedPart> painted =
      named->joined && named->joined->alike ? std::span(source, 1) : named->parts;
  const Producer body =
      named->joined ? body_of(board, *named->joined, light, painted) : body_of(board, *source, preset.has_zones);
  if (preset.has_zones || preset.look.effect_has(PAINTED)) preset.body = hash_lines(board, body, request);
  require_room_for(board, preset, request);
  if (!preset.body.empty()) write_lines(board, preset.body, body, request);
  if (request.refused()) return;

  remember_tuning(board, strip, 0);
  const Preset &saved = put_preset(board, preset);
  for (const size_t index : lights) strip.lights[index].state.preset = &saved;
  for (const JoinedPart &part : named->parts) {
    if (is_in_picture(*named->joined, part.light())) part.light().state.preset = &saved;
  }
  if (saved.has_zones) strip.preset_lights = lit_count(strip);
  refresh_all(board, board.store->now);
  if (!saved.body.empty()) erase_unnamed_blobs(board);
}

void put_preset_command(Board &board, Request &request, Micros) {
  request.require({"name"});
  Preset preset = read_preset(board, request);
  if (is_progress_bar(preset.look)) request.refuse("invalid", "effect", "is a progress bar, which a preset can't hold");
  if (!preset.body.empty()) require_blob(board, request, preset.body);
  if (!preset.body.empty() && !request.refused()) {
    each_part(board, preset.body, request, [&](const Part &part, Request &) { preset.has_zones |= part.has_zones; });
  }
  require_room_for(board, preset, request);
  if (request.refused()) return;
  put_preset(board, preset);
  refresh_all(board, board.store->now);
}

void rename_preset_command(Board &board, Request &request, Micros) {
  Preset *const preset = read_named_preset(board, request);
  request.require({"to"});
  const std::string to = request.name("to").value_or("");
  if (request.refused() || to == preset->name) return;
  if (board.find_preset(to) != nullptr) request.refuse("taken", "to", "is that of another preset");
  require_free_name(board, request, "to", to, false);
  if (text_ram(to) > text_ram(preset->name)) require_ram(board, request, text_ram(to), "a longer name");

  Preset renamed = *preset;
  renamed.name = to;
  size_t after = preset_flash(renamed), before = preset_flash(*preset);
  std::vector<std::pair<Playlist *, Blob>> changed;
  const auto new_steps = [&](const Playlist &playlist) {
    return steps_renamed(board, playlist.steps, preset->name, to);
  };
  for (Playlist &playlist : board.playlists) {
    if (request.refused() || !has_step_with(board, playlist, *preset, request)) continue;
    changed.emplace_back(&playlist, hash_lines(board, new_steps(playlist), request));
    after += changed.back().second.cost();
    before += playlist.steps.cost();
  }
  require_flash(board, request, after, before);
  // All are written before any is used, so that a failure changes nothing.
  for (const auto &[playlist, steps] : changed) write_lines(board, steps, new_steps(*playlist), request);
  if (!request.refused()) {
    for (const auto &[playlist, steps] : changed) {
      playlist->steps = steps;
      playlist->rev = board.next_rev();
    }
    assign_exactly(preset->name, to);
    preset->rev = board.next_rev();
    board.setup_changed = board.state_changed = true;
    board.new_epoch();
  }
  erase_unnamed_blobs(board);
}

void remove_preset_command(Board &board, Request &request, Micros) {
  const Preset *const preset = read_named_preset(board, request);
  for (const Playlist &playlist : board.playlists) {
    if (request.refused() || !has_step_with(board, playlist, *preset, request)) continue;
    request.refuse("in_use", "name", "is that of a step of the playlist " + playlist.name,
                   {{"playlist", 0, playlist.name}});
  }
  if (request.refused()) return;
  board.forget_preset(preset);
  board.presets.erase(board.presets.index_of(*preset));
  board.setup_changed = true;
  board.new_epoch();
  refresh_all(board, board.store->now);
}

}  // namespace pixels
