#include "../pixel_strip_model/lights.h"
#include "flash_room.h"
#include "migration.h"
#include "setup_store.h"

// The part of Saver that loads the board from the flash: at the start, and after an import.

namespace pixels {
namespace {

/// Under this, a flash has no room for more than LEAST_PRESETS.
constexpr size_t SMALL_FLASH_BYTES = 64 * 1024;

}  // namespace

void Saver::load() {
  Board &board = store_.board;
  StorageStatus &storage = board.storage;
  storage.flash_bytes = store_.flash.usage().size_bytes;
  if (storage.flash_bytes < SMALL_FLASH_BYTES) board.max_presets = std::min(board.max_presets, LEAST_PRESETS);

  const std::optional<Head> head = Head::read(store_.flash);
  if (head) head_ = *head;
  bool unreadable = !head && store_.flash.size_of(Head::KEY);
  unreadable |= !load_parts(head_);
  has_sections_ = head && !unreadable && !head->imported && head->parts.size() == SECTION_COUNT;

  board.temporary_bytes = old_records_cost(store_.flash);
  const Migration old = merge_old_records(board, store_.flash, store_.blobs, store_.extras, head_.merged, store_.now);
  board.temporary_bytes = 0;
  merged_ = old.merged;
  erases_old_records_ = !old.postponed && merged_ != OldRecordSums{};
  if (head || old.header) storage.lineage = head ? head->lineage : old.header->lineage;
  storage.damaged = unreadable || head_.damaged || old.damaged || (!head && old.postponed) ||
                    (!head && old.header && old.header->damaged);

  for (StripModel &strip : board.strips) {
    apply_power_on(strip);
    // Start every light from dark, so that no fade begins from a state that the migration has replaced.
    for (size_t i = 0; i < strip.lights.size(); i++)
      strip.engine->show(i, {}, {store_.now, store_.now}, {.retime_level = true});
  }
  show_loaded();
  {
    const Unlocked unlocked(store_.lock, store_.now);
    store_.review_held_lines();
    remember_named_blobs();
    // What can't be read stays until there is something to save: it may be a newer firmware's.
    if (!unreadable) store_.blobs.sweep();
    storage.flash_room = flash_room_of(store_.flash_total());
    board.setup_changed = old.changed || (head && !unreadable && is_outdated());
    board.state_changed = false;
    report();
  }
  notice_changes();
  // At once, since lines that are held keep their old record in RAM until they are saved.
  if (old.changed && save(true)) place_held_lines();
}

bool Saver::switch_to(Blob record, uint32_t lineage) {
  Board &board = store_.board;
  {
    const Unlocked unlocked(store_.lock, store_.now);
    if (!commit({.lineage = lineage, .parts = {record}, .imported = true, .merged = merged_})) return false;
    store_.exporter.close();
  }
  has_sections_ = false;
  board.storage.lineage = lineage;
  board.storage.damaged = !load_parts(head_);
  show_loaded();
  {
    const Unlocked unlocked(store_.lock, store_.now);
    store_.review_held_lines();
    remember_named_blobs();
    store_.collect_garbage();
  }
  board.setup_changed = true;
  notice_changes();
  save(true);
  return true;
}

bool Saver::load_parts(const Head &head) {
  std::vector<StoredText> texts;
  for (const Blob part : head.parts) {
    if (store_.blobs.check(part)) texts.push_back({part});
  }
  const LoadOptions options{head.imported ? Precedence::RECORD : Precedence::EDITED_YAML};
  return load_lines(store_.board, store_.blobs, store_.extras, texts, options, store_.now) &&
         texts.size() == head.parts.size();
}

void Saver::show_loaded() {
  refresh_all(store_.board, store_.now);
  store_.extras.unplaced.stamp(store_.board.rev());
  store_.extras.partial.stamp(store_.board.rev());
}

/// Whether the flash differs from what was loaded. It is then saved again, so that a value that the YAML overrode
/// doesn't come back when the YAML is changed back.
bool Saver::is_outdated() {
  const auto differs = [&](Section section) {
    return Blob::of(section_of(store_.source(), section)) != head_.parts[section];
  };
  return !has_sections_ || std::ranges::any_of(std::array{STRIPS, PALETTES, PRESETS, UNPLACED}, differs);
}

/// Loads again after a migration: lines that were held for lack of RAM may fit now that the old records are freed.
void Saver::place_held_lines() {
  if (store_.board.storage.held.surplus() == 0) return;
  load_parts(head_);
  for (StripModel &strip : store_.board.strips) apply_power_on(strip);
  show_loaded();
  notice_changes();
  save(true);
}

}  // namespace pixels
