#pragma once

#include "head.h"
#include "write_schedule.h"

namespace pixels {

class SetupStore;

/// Loads the board at the start, and saves its changes when they are due.
///
/// A save writes the blobs that have changed beside the old ones, then the head, and only then erases. So a power cut
/// leaves all of the old set-up or all of the new.
class Saver {
 public:
  explicit Saver(SetupStore &store) : store_(store) {}

  // Call these under the lock.

  void load();
  /// Call after anything that may have changed the board.
  void notice_changes();
  /// Saves what is due, or with `at_once` all that has changed. False if that failed.
  bool save(bool at_once);
  /// Makes an imported record, which is in the flash, the board's set-up. False, with nothing changed, if it can't.
  bool switch_to(Blob record, uint32_t lineage);

  /// Whether the next start needs this blob.
  bool uses(Blob blob) const;
  /// Writes a blob for an export, if the wear budget allows it and there is room to spare. Call it without the lock.
  bool write_for_export(Blob blob, const Producer &produce);
  /// For blobs that a command writes at once: whether the wear budget allows one, and counting what was written.
  bool may_write_setup() const;
  void charge_setup() { charge(setup_); }

 private:
  // saver_loading.cpp
  /// False if something could not be read.
  bool load_parts(const Head &head);
  void show_loaded();
  bool is_outdated();
  void place_held_lines();

  bool write(bool with_setup, bool with_paintings);
  bool write_paintings(StoredExtras &next, bool with_repainted);
  void make_room_from_held_lines(StoredExtras &next, size_t room);
  bool commit(const Head &head);
  void remember_named_blobs(bool with_setup = true);
  /// Charges a schedule with what has been written since the last call.
  void charge(WriteSchedule &schedule);
  void erase_old_records_if_due();
  void report();

  SetupStore &store_;
  WriteSchedule setup_{50, 24}, paintings_{50, 4}, state_{100, 4};
  Head head_;                  ///< As it is in the flash.
  std::vector<Blob> named_;    ///< The blobs that the saved lines name.
  std::vector<Blob> library_;  ///< The same for the saved presets and playlists.
  bool has_sections_ = false;  ///< `head_`'s parts are this firmware's sections, and all are complete.
  OldRecordSums merged_;
  bool erases_old_records_ = false;
  bool edited_ = false;  ///< The set-up has changed since `edits` last rose.
  uint64_t heads_written_ = 0, charged_ = 0;
  Micros retry_at_ = 0;
};

}  // namespace pixels
