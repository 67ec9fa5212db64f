#pragma once

#include "../pixel_strip_storage/setup_store.h"

// A preset's body and a playlist's steps are blobs of lines, which stay in the flash.

namespace pixels {

/// Calls `take` with each line, without the render lock. Refuses the request if the flash can't be read.
inline void read_lines(Board &board, Blob blob, Request &request, const std::function<void(Request &line)> &take) {
  SetupStore &store = *board.store;
  const Unlocked unlocked(store.lock, store.now);
  if (!StoredText{blob}.each_line(store.blobs, [&](size_t, Request &line) { take(line); })) {
    refuse_for_unreadable(request);
  }
}

/// Gives the lines that `write` makes. `write` is called without the render lock, and returns false if it fails.
inline Producer lines_from(std::function<bool(LineWriter &)> write) {
  return [write = std::move(write)](const Sink &sink) {
    bool started = false;
    const Sink without_first_line_feed = [&](std::string_view bytes) {
      if (std::exchange(started, true)) sink(bytes);
    };
    LineWriter lines(without_first_line_feed);
    return write(lines);
  };
}

/// The name that the bytes will have, without writing them.
inline Blob hash_lines(Board &board, const Producer &produce, Request &request) {
  const Unlocked unlocked(board.store->lock, board.store->now);
  const std::optional<Blob> blob = Blob::of(produce);
  if (!blob) refuse_for_unreadable(request);
  return blob.value_or(Blob{});
}

/// Writes them at once, unless the request is refused already. They are erased again unless the model names them.
inline void write_lines(Board &board, Blob blob, const Producer &produce, Request &request) {
  SetupStore &store = *board.store;
  if (!store.blobs.holds(blob)) store.require_wear_budget(request);
  if (request.refused()) return;
  const Unlocked unlocked(store.lock, store.now);
  if (!store.blobs.write(blob, produce)) refuse_for_failure(request);
  store.saver.charge_setup();
}

/// Erases the blobs that nothing names any more, which quick changes would otherwise pile up until the next save.
inline void erase_unnamed_blobs(Board &board) {
  const Unlocked unlocked(board.store->lock, board.store->now);
  board.store->collect_garbage();
}

}  // namespace pixels
