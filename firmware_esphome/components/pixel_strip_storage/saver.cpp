#include "../pixel_strip_model/library.h"
#include "flash_room.h"
#include "migration.h"
#include "painting_records.h"
#include "setup_store.h"

namespace pixels {
namespace {

constexpr Micros RETRY_US = 10'000'000;
/// How long 0.1.0's records are kept once ESPHome can no longer roll the update back.
constexpr Micros OLD_RECORDS_LINGER_US = 60'000'000;

size_t cost_of(const std::vector<SavedPainting> &paintings) {
  size_t bytes = 0;
  for (const SavedPainting &painting : paintings) bytes += painting.blob.cost();
  return bytes;
}

}  // namespace

void Saver::notice_changes() {
  Board &board = store_.board;
  const bool repainted = std::ranges::any_of(board.strips, &StripModel::repainted);
  if (board.setup_changed) setup_.changed(store_.now);
  if (board.painting_changed || (repainted && !paintings_.unsaved())) paintings_.changed(store_.now);
  if (board.state_changed) state_.changed(store_.now);
  edited_ |= board.setup_changed || board.painting_changed;
  board.setup_changed = board.painting_changed = board.state_changed = false;
}

bool Saver::save(bool at_once) {
  erase_old_records_if_due();
  const Micros now = store_.now;
  const auto due = [&](const WriteSchedule *schedule) { return at_once ? schedule->unsaved() : schedule->due(now); };
  const std::array schedules{&setup_, &paintings_, &state_};
  const auto cause = std::ranges::find_if(schedules, due);
  if (cause == schedules.end() || (now < retry_at_ && !at_once)) return true;

  // Save the set-up along with the lights where possible. Otherwise a restart could load a light without its palette,
  // say.
  const bool with_setup = !has_sections_ || (at_once ? setup_.unsaved() : setup_.ready(now));
  const bool with_paintings = !has_sections_ || at_once || !paintings_.over_budget(now);
  const bool has_paintings_to_save = with_paintings && paintings_.unsaved();
  const Unlocked unlocked(store_.lock, store_.now);
  const bool succeeded = write(with_setup, with_paintings);
  charge(**cause);
  store_.collect_garbage();

  StorageStatus &storage = store_.board.storage;
  if (succeeded) {
    if (with_setup) setup_.clear();
    if (with_paintings) paintings_.clear();
    state_.clear();
  } else {
    retry_at_ = now + RETRY_US;
    // On a small flash an import takes the room that a save needs, and soon gives it back.
    if (store_.importer.cost() != 0) return false;
  }
  storage.failing = !succeeded;
  if (edited_ && (with_setup || has_paintings_to_save)) storage.edits++;
  edited_ = edited_ && ((!with_setup && setup_.unsaved()) || (!with_paintings && paintings_.unsaved()));
  report();
  return succeeded;
}

bool Saver::write(bool with_setup, bool with_paintings) {
  Board &board = store_.board;
  store_.blobs.sweep();
  board.storage.flash_room = flash_room_of(store_.flash_total());
  if (!store_.review_held_lines()) return false;
  // Work on a duplicate, which replaces the original only once the save has succeeded.
  StoredExtras next = store_.extras;
  const bool paintings_written = write_paintings(next, with_paintings);
  charge(paintings_);
  if (!paintings_written) return false;

  Head head{.lineage = board.storage.lineage, .damaged = board.storage.damaged, .parts = {}, .merged = merged_};
  const SectionSource source{board, store_.blobs, next, board.storage.flash_room};
  for (uint8_t section = 0; section < SECTION_COUNT; section++) {
    const Producer produce = section_of(source, Section{section});
    const std::optional<Blob> part = section <= PRESETS && !with_setup ? head_.parts[section] : Blob::of(produce);
    if (!part || !store_.blobs.write(*part, produce)) return false;
    if (section <= PRESETS) charge(setup_);
    head.parts.push_back(*part);
  }
  if (!commit(head)) return false;

  has_sections_ = true;
  next.unplaced.moved_to(head.parts[UNPLACED], board.rev());
  next.partial.moved_to(head.parts[PARTIAL], board.rev());
  store_.extras = std::move(next);
  for (StripModel &strip : board.strips) strip.repainted = strip.repainted && !with_paintings;
  store_.review_held_lines();
  remember_named_blobs(with_setup);
  return true;
}

bool Saver::write_paintings(StoredExtras &next, bool with_repainted) {
  Board &board = store_.board;
  const size_t room = board.storage.flash_room - std::min(board.storage.flash_room, setup_flash(board));
  // NVS's free room varies with how values fall across its pages. The slack keeps a full board from losing a painting
  // to that.
  const size_t paintings_room = std::clamp(cost_of(next.paintings), room, room + board.storage.flash_room / 16);
  std::vector<size_t> fresh;
  for (size_t i = 0; i < board.strips.size(); i++) {
    SavedPainting &painting = next.paintings[i];
    // A painting that had no room is tried again.
    if (!board.strips[i].repainted && !painting.lost) continue;
    if (with_repainted) painting = {};
    if (with_repainted) fresh.push_back(i);
    painting.lost = painting.blob.empty();
  }
  for (const size_t i : fresh) {
    const SavedPainting painting = hash_painting(board.strips[i], store_.lock);
    if (painting.blob.empty() || cost_of(next.paintings) + painting.blob.cost() <= paintings_room)
      next.paintings[i] = painting;
  }
  make_room_from_held_lines(next, room - std::min(room, cost_of(next.paintings)));
  return std::ranges::all_of(fresh, [&](size_t i) {
    return store_.blobs.write(next.paintings[i].blob, [&](const Sink &sink) {
      write_painting(board.strips[i], next.paintings[i], store_.lock, sink);
      return true;
    });
  });
}

/// Drops held lines until they fit in `room`, starting with those of paintings and other blobs.
void Saver::make_room_from_held_lines(StoredExtras &next, size_t room) {
  const auto fits = [&] {
    const SectionSource source{store_.board, store_.blobs, next, 0};
    size_t bytes = 0;
    for (const Section section : {UNPLACED, PARTIAL})
      bytes += Blob::of(section_of(source, section)).value_or(Blob{}).size;
    for (const Blob blob : next.held_blobs) bytes += blob.cost();
    return bytes <= room;
  };
  if (fits()) return;
  next.held_blobs.clear();
  for (HeldLines *lines : {&next.unplaced, &next.partial}) {
    lines->keep_if(store_.blobs, [](Request &line, uint32_t) { return !line.has("blob") && line.word() != "picture"; });
  }
  if (!fits()) next.partial.clear();
  if (!fits()) next.unplaced.clear();
}

bool Saver::commit(const Head &head) {
  if (head == head_ && has_sections_) return true;
  const std::string text = head.text();
  if (!store_.flash.write(Head::KEY, text)) return false;
  heads_written_ += Flash::cost(text.size());
  head_ = head;
  store_.board.storage.saves++;
  return true;
}

void Saver::remember_named_blobs(bool with_setup) {
  if (with_setup) library_ = library_blobs(store_.board);
  named_.reserve(store_.extras.held_blobs.size() + store_.extras.paintings.size());  // Or it would double.
  named_ = store_.extras.held_blobs;
  for (const SavedPainting &painting : store_.extras.paintings) named_.push_back(painting.blob);
}

bool Saver::uses(Blob blob) const {
  return std::ranges::count(head_.parts, blob) || std::ranges::count(named_, blob) ||
         std::ranges::count(library_, blob);
}

bool Saver::may_write_setup() const { return !setup_.over_budget(store_.now); }

bool Saver::write_for_export(Blob blob, const Producer &produce) {
  if (store_.blobs.holds(blob)) return true;
  if (paintings_.over_budget(store_.now) || blob.cost() + store_.blobs.cost() > store_.flash.usage().free_bytes)
    return false;
  const bool written = store_.blobs.write(blob, produce);
  charge(paintings_);
  return written;
}

void Saver::charge(WriteSchedule &schedule) {
  const uint64_t written = store_.blobs.written() + heads_written_;
  schedule.spend(written - charged_, store_.board.storage.flash_bytes, store_.now);
  charged_ = written;
}

void Saver::erase_old_records_if_due() {
  const Micros good_at = Micros{store_.board.config.good_after_ms} * 1000 + OLD_RECORDS_LINGER_US;
  if (!erases_old_records_ || store_.now < good_at || head_.merged != merged_) return;
  const Unlocked unlocked(store_.lock, store_.now);
  erase_old_records(store_.flash);
  erases_old_records_ = false;
}

void Saver::report() {
  Board &board = store_.board;
  StorageStatus &storage = board.storage;
  storage.paintings_flash = cost_of(store_.extras.paintings);
  storage.flash_used = setup_flash(board) + storage.paintings_flash;
  storage.held = store_.held;
  storage.paintings.clear();
  storage.unsaved_paintings.clear();
  for (size_t i = 0; i < board.strips.size(); i++) {
    const SavedPainting &painting = store_.extras.paintings[i];
    const StripModel &strip = board.strips[i];
    storage.held.zones += static_cast<uint32_t>(strip.zones_without_room.count());
    if (painting.lost && !strip.repainted) append_item(storage.unsaved_paintings, strip.config->id);
    if (!painting.blob.empty()) append_item(storage.paintings, strip.config->id + (':' + painting.blob.name()));
  }
  storage.rev = board.next_rev();
}

}  // namespace pixels
