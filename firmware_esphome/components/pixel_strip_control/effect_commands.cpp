#include "../pixel_strip_library/player.h"
#include "../pixel_strip_library/playlist_steps.h"
#include "../pixel_strip_library/preset_body.h"
#include "../pixel_strip_model/effect_fields.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_storage/effect_records.h"
#include "../pixel_strip_storage/flash_room.h"
#include "commands.h"
#include "menu_names.h"

namespace pixels {
namespace {

constexpr int64_t MAX_LIVE_MILLIONTHS = 1'000'000'000'000'000'000;

/// The own effect or draft that the required field `key` names.
OwnEffect *read_own_effect(Board &board, Request &request, std::string_view key) {
  request.require({key});
  OwnEffect *const effect = find_own_effect(board, request.text(key).value_or(""));
  if (effect == nullptr) request.refuse("not_found", key, "is not that of an own effect or a draft");
  return effect;
}

bool preset_uses(Board &board, const Preset &preset, const Effect &effect, Request &request) {
  bool used = preset.look.effect == &effect;
  if (used || !preset.has_zones) return used;
  each_part(board, preset.body, request,
            [&](const Part &, Request &line) { used |= line.text("effect") == effect.key; });
  return used;
}

void require_unused(Board &board, const Effect &effect, Request &request) {
  for (const Preset &preset : board.presets) {
    if (request.refused() || !preset_uses(board, preset, effect, request)) continue;
    request.refuse("in_use", "key", "is that of the effect of the preset " + preset.name, {{"preset", 0, preset.name}});
  }
  for (const Playlist &playlist : board.playlists) {
    if (request.refused() || !std::ranges::count(read_steps(board, playlist.steps, request), &effect, &Step::effect))
      continue;
    request.refuse("in_use", "key", "is that of a step of the playlist " + playlist.name,
                   {{"playlist", 0, playlist.name}});
  }
}

bool is_shown(Board &board, const Effect &effect) {
  bool shown = false;
  board.each_light([&](LightRef each) {
    shown |= each.light().state.look.effect == &effect && (each.strip->lights_up(each.light()) || each.light().walks());
  });
  return shown;
}

/// The draft that must go for a new one, if any: of those that no light shows, the one that was sent longest ago.
const OwnEffect *draft_to_give_way(Board &board, Request &request) {
  if (board.own_effects.size() - saved_effect_count(board) < MAX_DRAFTS) return nullptr;
  const OwnEffect *oldest = nullptr;
  for (const OwnEffect &effect : board.own_effects) {
    if (effect.is_draft() && !is_shown(board, effect) && (oldest == nullptr || effect.sent_at < oldest->sent_at))
      oldest = &effect;
  }
  if (oldest == nullptr) {
    request.refuse("full", "key", "is one draft too many: lights show " + std::to_string(MAX_DRAFTS),
                   {{"max", MAX_DRAFTS}});
  }
  return oldest;
}

std::optional<Program> read_draft_program(Board &board, const OwnEffectEntry &entry, Request &request) {
  const Unlocked unlocked(board.store->lock, board.store->now);
  const size_t size = request.bytes("program", {}).value_or(0);
  const auto source = [&](const Sink &sink, size_t) { return request.bytes("program", sink).has_value(); };
  return read_program(board, entry, source, size, request, "program");
}

}  // namespace

void save_effect_command(Board &board, Request &request, Micros) {
  SetupStore &store = *board.store;
  const OwnEffectEntry entry = read_effect_entry(request);
  require_blob(board, request, entry.blob);
  if (request.refused()) return;
  const OwnEffect *const old = find_own_effect(board, entry.key);
  if (old == nullptr || old->label_text != entry.label) require_free_effect_name(board, request, entry);
  if (old == nullptr && saved_effect_count(board) == MAX_OWN_EFFECTS) {
    request.refuse("full", "key", "is one effect too many: a board holds " + std::to_string(MAX_OWN_EFFECTS),
                   {{"max", MAX_OWN_EFFECTS}});
  }
  require_flash(board, request, effect_flash(entry.key, entry.label, entry.blob),
                old != nullptr ? effect_flash(old->key, old->label, old->blob) : 0);
  std::optional<Program> program;
  if (!request.refused()) {
    const Unlocked unlocked(store.lock, store.now);
    program = read_stored_program(board, store.blobs, entry, request);
  }
  if (request.refused()) return;
  put_effect(board, entry, std::move(program));
  refresh_all(board, store.now);
}

void remove_effect_command(Board &board, Request &request, Micros) {
  const OwnEffect *const effect = read_own_effect(board, request, "key");
  if (request.refused()) return;
  if (!effect->is_draft()) {
    require_unused(board, *effect, request);
    if (request.refused()) return;
    // Here and not by its entry, since a draft is no part of the set-up.
    board.store->exporter.before(Exporter::Change::SETUP);
  }
  remove_effect(board, *effect, board.store->now);
  tick_playlists(board);
}

void draft_command(Board &board, Request &request, Micros) {
  request.require({"key"});
  OwnEffectEntry entry{request.slug("key").value_or(""), ""};
  if (!entry.key.starts_with(DRAFT_PREFIX))
    request.refuse("invalid", "key", "must start with " + std::string(DRAFT_PREFIX));
  const int64_t keep_ms = request.number("keep_ms", 1, MAX_DRAFT_MS).value_or(DEFAULT_DRAFT_MS);
  if (request.refused()) return;
  OwnEffect *draft = find_own_effect(board, entry.key);
  if (request.text("label") != "") entry.label = request.name("label").value_or(draft != nullptr ? draft->label : "");

  const OwnEffect *const gives_way =
      draft == nullptr && request.has("program") ? draft_to_give_way(board, request) : nullptr;
  std::optional<Program> program;
  if (request.has("program")) {
    program = read_draft_program(board, entry, request);
  } else if (draft == nullptr) {
    request.refuse("not_found", "key", "is not that of a draft: send its program");
  } else if (const size_t bytes = effect_ram(board, entry, draft->program().head())) {
    require_ram(board, request, bytes, "a longer label");
  }
  if (request.refused()) return;

  const Micros now = board.store->now;
  if (program || draft->label_text != entry.label) {
    draft = &put_effect(board, entry, std::move(program));
    refresh_all(board, now);
  }
  draft->sent_at = now;
  draft->until = now + keep_ms * 1000;
  if (gives_way == nullptr) return;
  remove_effect(board, *gives_way, now);
  tick_playlists(board);
}

void live_command(Board &board, Request &request, Micros) {
  OwnEffect *const effect = read_own_effect(board, request, "effect");
  request.require({"values"});
  const ItemList list = request.list("values");
  if (request.refused()) return;
  const size_t count = effect->program().head().values;
  if (list.size() > count) {
    request.refuse("out_of_range", "values", "holds more than the " + std::to_string(count) + " that the effect reads",
                   {{"min", 0}, {"max", static_cast<int64_t>(count)}});
    return;
  }
  std::array<std::optional<int64_t>, MAX_LIVE_VALUES> values{};
  // By their escaped text, since an ItemList gives an item that is too long as an empty one.
  std::string_view rest = list.escaped();
  for (size_t i = 0; !rest.empty(); i++) {
    const std::optional<std::string_view> cut = cut_at(rest, ',');
    const std::string_view escaped = cut ? *cut : std::exchange(rest, {});
    if (escaped.empty()) continue;
    values[i] = to_number(short_text(escaped));
    if (!values[i] || *values[i] < -MAX_LIVE_MILLIONTHS || *values[i] > MAX_LIVE_MILLIONTHS)
      request.refuse("invalid", "values", "must be a list of whole numbers of millionths, within 1e18 either way");
  }
  if (request.refused()) return;
  for (size_t i = 0; i < count; i++) effect->set_live_value(i, values[i]);
  board.engine.redraw(effect);
}

}  // namespace pixels
