#include "../pixel_strip_storage/setup_store.h"
#include "commands.h"

namespace pixels {
namespace {

constexpr size_t REPLY_PIECE_BYTES = 2 * Blob::PIECE_BYTES;

}  // namespace

void export_question(Board &board, Request &request, std::string &reply) {
  board.store->exporter.answer(request, reply);
}

void import_command(Board &board, Request &request, Micros) { board.store->importer.take(request); }

void put_command(Board &board, Request &request, Micros) { board.store->upload.take(request); }

void require_blob(const Board &board, Request &request, Blob blob) {
  if (!board.store->blobs.holds(blob)) request.refuse("not_found", "blob", "is not one of this board's: put it first");
}

void get_question(Board &board, Request &request, std::string &reply) {
  SetupStore &store = *board.store;
  request.require({"blob"});
  const Blob blob = read_blob(request).value_or(Blob{});
  const auto offset = static_cast<size_t>(request.number("offset", 0, static_cast<int64_t>(blob.size)).value_or(0));
  // A map of the YAML is in no flash but the program's.
  const auto map = std::ranges::find(board.shapes, blob, &LightShape::blob);
  if (map == board.shapes.end() && !store.blobs.holds(blob))
    request.refuse("not_found", "blob", "is not one of this board's");
  if (request.refused()) return;
  const Unlocked unlocked(store.lock, store.now);
  std::string piece;
  piece.reserve(REPLY_PIECE_BYTES);
  if (map != board.shapes.end()) {
    piece = map_bytes(map->shape).substr(offset, REPLY_PIECE_BYTES);
  } else if (!store.blobs.read(
                 blob, [&](std::string_view bytes) { piece += bytes; }, offset, offset + REPLY_PIECE_BYTES)) {
    refuse_for_unreadable(request);
  }
  reply.reserve(reply.size() + 64 + piece.size() * 4 / 3);
  Writer(reply, "blob").add("size", blob.size).add("data", "");
  append_base64(reply, piece);
}

void dismiss_command(Board &board, Request &request, Micros) {
  const bool forgets_held = request.flag("held").value_or(false);
  if (request.refused() || (!forgets_held && !board.storage.damaged)) return;
  if (forgets_held) {
    board.store->forget_surplus();
  } else {
    board.storage.damaged = false;
  }
  board.storage.rev = board.next_rev();
  board.setup_changed = true;
}

}  // namespace pixels
