#include "effect_records.h"

#include "../pixel_strip_model/effect_fields.h"
#include "setup_store.h"

namespace pixels {

std::optional<Program> read_stored_program(const Board &board, BlobStore &blobs, const OwnEffectEntry &entry,
                                           Request &request) {
  const auto source = [&](const Sink &sink, size_t end) { return blobs.read(entry.blob, sink, 0, end); };
  std::optional<Program> program = read_program(board, entry, source, entry.blob.size, request, "blob");
  if (!program) refuse_for_unreadable(request);
  return program;
}

void write_effects(LineWriter &lines, const Board &board) {
  for (const OwnEffect &effect : board.own_effects) {
    if (effect.is_draft()) continue;
    Writer line = lines.begin("effect");
    line.add("key", effect.key).add("label", effect.label).add("blob", effect.blob.name());
    if (effect.origin != 0) line.add("origin", effect.origin);
  }
}

LineOutcome note_kept_effect(LoadContext &load, Request &line) {
  const OwnEffectEntry entry = read_effect_entry(line);
  const OwnEffect *const effect = line.refused() ? nullptr : find_own_effect(load.board, entry.key);
  if (effect != nullptr && effect->blob == entry.blob)
    load.kept_effects[load.board.own_effects.index_of(*effect)] = true;
  return LineOutcome::DROPPED;
}

void drop_other_effects(LoadContext &load) {
  for (size_t i = load.board.own_effects.size(); i-- > 0;) {
    if (!load.kept_effects[i]) drop_effect(load.board, load.board.own_effects[i]);
  }
}

LineOutcome load_effect(LoadContext &load, Request &line) {
  Board &board = load.board;
  const OwnEffectEntry entry = read_effect_entry(line);
  const OwnEffect *const old = find_own_effect(board, entry.key);
  const bool has_place = old != nullptr || saved_effect_count(board) < MAX_OWN_EFFECTS;
  if (line.refused() || !has_place || !load.blobs.check(entry.blob)) return LineOutcome::HELD;
  std::optional<Program> program;
  if (old == nullptr || old->blob != entry.blob) program = read_stored_program(board, load.blobs, entry, line);
  if (line.refused()) return LineOutcome::HELD;
  // In the record's order, also if it was there before.
  board.own_effects.move_to_back(board.own_effects.index_of(put_effect(board, entry, std::move(program))));
  return LineOutcome::PLACED;
}

}  // namespace pixels
