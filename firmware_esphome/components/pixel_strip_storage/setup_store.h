#pragma once

#include "exporter.h"
#include "importer.h"
#include "saver.h"
#include "upload.h"

namespace pixels {

/// The parts that keep a board's set-up in its flash, and what they share.
class SetupStore {
 public:
  SetupStore(Board &stored_board, Flash &board_flash, RenderLock *render_lock)
      : board(stored_board), flash(board_flash), lock(render_lock), blobs(board_flash) {}

  /// Ends the transfers that a client has left unfinished. Call it under the lock.
  void tick();

  /// Refuses to begin a transfer when less than `Heap::WORK_BYTES` is free.
  void require_work_ram(Request &request, size_t bytes = Heap::WORK_BYTES) const;
  /// Refuses to write a blob at once while the set-up's saves are being spaced out.
  void require_wear_budget(Request &request) const;
  /// Forgets what is held for lack of room. Call it under the lock.
  void forget_surplus();

  // Call these without the lock.

  /// Drops the held lines whose items have changed or gone, and counts the others. False if they can't be read.
  bool review_held_lines();
  /// Erases the blobs that nothing names.
  void collect_garbage();
  /// The flash that is available to this component: what is free, and what it uses already.
  size_t flash_total();

  SectionSource source() { return {board, blobs, extras, board.storage.flash_room}; }

  Board &board;
  Flash &flash;
  RenderLock *const lock;
  /// Set by the controller at each call, and again whenever the lock is taken back.
  Micros now = 0;

  BlobStore blobs;
  StoredExtras extras;
  HeldReport held;
  Saver saver{*this};
  Exporter exporter{*this};
  Importer importer{*this};
  Upload upload{*this};
};

/// Refuses a request whose read has failed.
void refuse_for_unreadable(Request &request);
/// Refuses a request whose write has failed.
void refuse_for_failure(Request &request);

}  // namespace pixels
