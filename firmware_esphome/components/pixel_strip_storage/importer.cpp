#include "flash_room.h"
#include "setup_store.h"

namespace pixels {
namespace {

constexpr Micros IMPORT_IDLE_US = 30'000'000;
/// For the heads and the sections' keys of the save that follows.
constexpr size_t SAVE_OVERHEAD_BYTES = 1024;

}  // namespace

void Importer::take(Request &request) {
  request.require({"offset", "size", "data"});
  const auto size = static_cast<size_t>(request.number("size", 1, MAX_RECORD_BYTES).value_or(0));
  const auto offset = static_cast<size_t>(request.number("offset", 0, MAX_RECORD_BYTES).value_or(0));
  const size_t length = request.bytes("data", {}).value_or(0);
  if (offset != 0 && (progress_ == nullptr || offset != progress_->received)) {
    request.refuse("out_of_range", "offset", "must be 0, or where the last piece ended");
  }
  if (offset + length > size) request.refuse("out_of_range", "data", "goes past size");
  if (progress_ == nullptr) store_.require_work_ram(request);
  if (request.refused()) return;

  const std::optional<Blob> record = receive(request, offset, offset + length == size);
  if (record) {
    const uint32_t lineage = progress_->header->lineage;
    progress_.reset();
    if (!store_.saver.switch_to(*record, lineage)) refuse_for_failure(request);
  }
  if (!request.refused()) return;
  const Unlocked unlocked(store_.lock, store_.now);
  store_.collect_garbage();
}

std::optional<Blob> Importer::receive(Request &request, size_t offset, bool is_last) {
  const Unlocked unlocked(store_.lock, store_.now);
  // A refusal leaves the earlier pieces, so that a retry after a lost reply is refused for the same reason.
  // The list of blobs is long, so the copy borrows it.
  std::vector<Blob> blobs = offset == 0 ? std::vector<Blob>() : std::move(progress_->blobs);
  const size_t earlier_blobs = blobs.size();
  std::unique_ptr<Progress> next = offset == 0 ? begin() : std::make_unique<Progress>(*progress_);
  next->blobs = std::move(blobs);
  next->heard_at = store_.now;
  request.bytes("data", [&](std::string_view bytes) { add(*next, bytes); });
  if (is_last) next->lines.finish();

  const size_t text = next->lines.blob().cost();
  const bool is_full = store_.flash.usage().free_bytes < Flash::cost(Blob::PIECE_BYTES);
  const bool failed = next->failed || next->lines.failed();
  if (2 * text + SAVE_OVERHEAD_BYTES > next->total || (failed && is_full)) refuse_for_flash(store_.board, request);
  if (failed) refuse_for_failure(request);
  if (next->line_count >= StoredText::MAX_LINES) {
    request.refuse("too_long", "", "a record has at most " + std::to_string(StoredText::MAX_LINES) + " lines");
  }
  if (is_last && !request.refused()) check_whole(*next, request);
  if (request.refused()) {
    if (offset != 0)
      progress_->blobs.assign(next->blobs.begin(), next->blobs.begin() + static_cast<ptrdiff_t>(earlier_blobs));
    discard(*next, offset != 0 ? progress_.get() : nullptr);
    return std::nullopt;
  }
  if (offset == 0) close();
  progress_ = std::move(next);
  if (!is_last) return std::nullopt;

  const Blob record = progress_->lines.blob();
  if (store_.blobs.adopt(progress_->lines.prefix(), record)) return record;
  refuse_for_failure(request);
  close();
  return std::nullopt;
}

std::unique_ptr<Importer::Progress> Importer::begin() {
  store_.blobs.sweep();
  const bool first_is_taken = progress_ != nullptr && progress_->lines.prefix() == BlobStore::DRAFTS[0];
  return std::make_unique<Progress>(
      Progress{PieceWriter(store_.blobs, BlobStore::DRAFTS[first_is_taken]), store_.flash_total()});
}

void Importer::add(Progress &progress, std::string_view bytes) {
  progress.received += bytes.size();
  progress.line.reserve(StoredText::MAX_LINE_BYTES);
  while (!bytes.empty()) {
    if (bytes[0] == '\n') {
      end_line(progress);
      progress.crc_before_line = progress.crc;
    }
    const std::string_view part = bytes.substr(0, bytes.find('\n', 1));
    bytes.remove_prefix(part.size());
    progress.crc = crc32(part, progress.crc);
    if (!progress.passes_through && progress.line.size() + part.size() > StoredText::MAX_LINE_BYTES) {
      progress.lines.add(progress.line);
      progress.line.clear();
      progress.passes_through = true;
    }
    progress.passes_through ? progress.lines.add(part) : void(progress.line += part);
  }
}

void Importer::end_line(Progress &progress) {
  constexpr std::string_view PIECE = "\npiece ";
  if (progress.line_count++ == 0) {
    Request line(progress.line);
    progress.header = read_header(line);
  }
  if (progress.line.starts_with(PIECE)) {
    Request line(std::string_view(progress.line).substr(1));
    add_piece(progress, line);
  } else {
    progress.lines.add(progress.line);
  }
  progress.line.clear();
  progress.passes_through = false;
}

void Importer::add_piece(Progress &progress, Request &line) {
  const std::optional<Blob> blob = read_blob(line);
  const std::optional<int64_t> index = line.number("index", 0, blob ? static_cast<int64_t>(blob->pieces()) - 1 : -1);
  progress.has_bad_piece |= !index || line.bytes("data", {}) != blob->piece_size(static_cast<size_t>(*index));
  if (progress.has_bad_piece) return;
  if (!std::ranges::count(progress.blobs, *blob)) {
    // The lines come first, and matter more: a blob that has no room beside them is left out.
    size_t needed = blob->cost() + progress.lines.blob().cost();
    for (const Blob other : progress.blobs) needed += other.cost();
    const size_t room = flash_room_of(progress.total);
    if (*index != 0 || progress.blobs.size() == BlobStore::MAX_NAMED || needed > room + memories_flash(room)) return;
    progress.blobs.reserve(progress.blobs.size() + 1);  // Or it would double.
    progress.blobs.push_back(*blob);
  }
  std::string bytes;
  bytes.reserve(Blob::PIECE_BYTES);
  line.bytes("data", [&](std::string_view part) { bytes += part; });
  progress.failed |= !store_.blobs.write_piece(blob->hash_text(), static_cast<size_t>(*index), bytes);
}

void Importer::check_whole(Progress &progress, Request &request) {
  Request end(std::string_view(progress.line).substr(progress.line.empty() ? 0 : 1));
  const auto is_whole = [&](Blob blob) { return store_.blobs.check(blob); };
  if (!progress.header || progress.header->kind != "setup" || !is_end(end, progress.crc_before_line)) {
    request.refuse("damaged", "", "the record is not whole");
  } else if (progress.header->format > RECORD_FORMAT) {
    request.refuse("too_new", "", "the record is from a newer firmware; update this board first");
  } else if (progress.has_bad_piece || !std::ranges::all_of(progress.blobs, is_whole)) {
    request.refuse("damaged", "", "a painting in the record is not whole");
  }
}

/// Erases what `progress` has written beyond `kept`.
void Importer::discard(Progress &progress, const Progress *kept) {
  progress.lines.discard(kept != nullptr ? kept->lines.blob().size / Blob::PIECE_BYTES : 0);
  for (const Blob blob : progress.blobs) {
    if (progress_.get() == &progress || !uses(blob)) store_.blobs.abandon(blob);
  }
}

void Importer::close() {
  if (progress_ != nullptr) discard(*progress_, nullptr);
  progress_.reset();
}

bool Importer::is_stale() const { return progress_ != nullptr && store_.now - progress_->heard_at >= IMPORT_IDLE_US; }

bool Importer::uses(Blob blob) const { return progress_ != nullptr && std::ranges::count(progress_->blobs, blob) != 0; }

size_t Importer::cost() const {
  if (progress_ == nullptr) return 0;
  size_t bytes = progress_->lines.blob().cost();
  for (const Blob blob : progress_->blobs) bytes += store_.blobs.holds(blob) ? 0 : blob.cost();
  return bytes;
}

}  // namespace pixels
