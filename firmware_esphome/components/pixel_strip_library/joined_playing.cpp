#include "joined_playing.h"

#include "../pixel_strip_model/library.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/texts.h"
#include "../pixel_strip_model/tie_rules.h"
#include "../pixel_strip_storage/setup_store.h"
#include "player.h"
#include "preset_body.h"
#include "preset_playing.h"

namespace pixels {
namespace {

const Playlist *playlist_of(const Light &light) { return light.playback ? light.playback->playlist : nullptr; }

size_t ram_for(std::span<const JoinedPart> parts, bool plays) {
  size_t bytes = 0;
  for (const JoinedPart &part : parts) {
    bytes += (part.light().tie.empty() ? TIE_RAM : 0) + (plays && !part.light().playback ? PLAYBACK_RAM : 0);
  }
  return bytes;
}

/// Lights a part's share of the zones that the lead's preset has for their joined light.
void light_zones(Board &board, JoinedPart part, const Light &lead, Request &request) {
  LightChange change;
  change.follows_rules = change.restores = true;
  change.is_step = lead.playback != nullptr;
  change.member = part.light().tie->member;
  change.brightness = lead.state.brightness;
  change.wanted = lead.state.look;
  change.take_preset(*lead.state.preset, lead.state.preset->look);
  play_look(board, part, std::move(change), request);
}

/// Gives a part what the lead shows. The change that follows shows it.
void catch_up(Board &board, JoinedPart part, JoinedPart leading, Request &request) {
  Light &light = part.light();
  const Light &lead = leading.light();
  const Membership member = light.tie->member;  // A copy, since ending a playlist replaces the tie.
  const bool has_left = member.joined != lead.tie->member.joined;
  if (!has_left && light.state.look == lead.state.look && light.tie->timing == lead.tie->timing &&
      playlist_of(light) == playlist_of(lead)) {
    return;
  }
  remember_tuning(board, *part.strip, 0);
  end_playlist(board, *part.strip, light);
  if (lead.playback) light.playback = std::make_unique<Playback>(*lead.playback);
  light.state.look = lead.state.look;
  light.state.preset = lead.state.preset;
  light.memory.earlier = lead.memory.earlier;
  light.memory.offered = lead.memory.offered;
  if (has_left) light.set_level(lead.level());
  set_tie(board, light, {{lead.tie->member.joined, part.slice, member.stamp}, lead.tie->timing});
  if (leading.index == 0 && shows_joined_zones(*leading.strip)) return light_zones(board, part, lead, request);
  const Preset *const preset = lead.state.preset;
  if (preset == nullptr || preset->body.empty() || preset->has_zones) return;
  board.store->exporter.before(Exporter::Change::PAINTINGS);
  paint_parts(board, *part.strip, preset->body, {&part.index, 1}, part.slice, request);
  board.painting_changed = part.strip->repainted = true;
}

}  // namespace

void set_joined(Board &board, const JoinedConfig &joined, std::span<const JoinedPart> parts, JoinedPart lead,
                LightChange change, Request &request) {
  Light &leading = lead.light();
  if (const size_t bytes = ram_for(parts, change.playlist != nullptr || leading.playback)) {
    require_ram(board, request, bytes, "the parts of a joined light");
  }
  if (request.refused()) return;
  change.shown_from = board.store->now;
  change.at = moment_of(board, change, change.shown_from);
  // A playlist has a transition of its own.
  if (!change.transition_ms && change.playlist == nullptr && !(leading.playback && change.effect_step != 0)) {
    change.transition_ms = lead.strip->settings().transition_ms;
  }
  int64_t stamp = change.at->shared != NEVER ? change.at->shared / 1000 : 0;
  for (const JoinedPart &part : parts) stamp = std::max(stamp, part.light().tie->member.stamp + 1);
  stamp = std::min(stamp, MAX_SHARED_US);

  remember_tuning(board, *lead.strip, change.run);
  set_member(board, leading, {key_of(joined), lead.slice, leading.tie->member.stamp});
  const bool steps_from_lead = (change.brightness_step || change.dim) && lead.strip->lights_up(leading);
  for (const JoinedPart &part : parts) {
    Light &light = part.light();
    catch_up(board, part, lead, request);
    light.dimmed_up = leading.dimmed_up;
    if (!steps_from_lead || part.strip->lights_up(light)) continue;
    switch_on_dark(*part.strip);
    light.state.on = true;
    light.set_level(leading.level());
  }
  for (const JoinedPart &part : parts) {
    change.member = {key_of(joined), part.slice, stamp};
    if (!request.refused()) set_light(board, part, change, request);
  }
  for (const JoinedPart &part : parts) share_text(board, leading, part);
  if (request.refused() || !board.texts.empty()) refresh_all(board, board.store->now);
}

}  // namespace pixels
