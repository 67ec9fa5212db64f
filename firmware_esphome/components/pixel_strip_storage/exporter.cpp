#include "../pixel_strip_model/library.h"
#include "painting_records.h"
#include "setup_store.h"

namespace pixels {
namespace {

constexpr size_t EXPORT_PIECE_BYTES = 1536;
constexpr Micros EXPORT_IDLE_US = 30'000'000;

/// Encodes bytes as they come, in groups small enough for a string to hold without allocating.
class Base64Stream {
 public:
  explicit Base64Stream(Sink sink) : sink_(std::move(sink)) {}

  void add(std::string_view bytes) {
    for (const char byte : bytes) {
      if ((group_ += byte).size() == 9) flush();
    }
  }
  /// Call it after the last byte.
  void flush() {
    sink_(to_base64(bytes_of(std::span(group_))));
    group_.clear();
  }

 private:
  Sink sink_;
  std::string group_;
};

/// WORK_BYTES allows for every light, and for the reply, which is there already. It doesn't for held blobs' names.
size_t ram_to_begin(const SetupStore &store) {
  const size_t absent_zones = MAX_ZONES - std::min(MAX_ZONES, store.board.zone_count());
  return Heap::WORK_BYTES - Heap::WORK_BLOCK_BYTES - absent_zones * sizeof(FrozenLights::Entry) +
         store.extras.held_blobs.size() * sizeof(Blob);
}

}  // namespace

/// Passes on only bytes `first` to `end - 1` of a record.
class Exporter::Window {
 public:
  Window(size_t first, size_t end, Sink sink) : first_(first), end_(end), sink_(std::move(sink)) {}

  void add(std::string_view bytes) {
    const size_t from = std::clamp(first_, at_, at_ + bytes.size()), to = std::clamp(end_, at_, at_ + bytes.size());
    if (from < to) sink_(bytes.substr(from - at_, to - from));
    at_ += bytes.size();
  }
  /// Steps over the next `bytes` if none of them is wanted.
  bool skip(size_t bytes) {
    const bool unwanted = at_ + bytes <= first_ || at_ >= end_;
    if (unwanted) at_ += bytes;
    return unwanted;
  }
  size_t size() const { return at_; }

 private:
  size_t first_, end_, at_ = 0;
  Sink sink_;
};

void Exporter::answer(Request &request, std::string &reply) {
  const auto offset = static_cast<size_t>(request.number("offset", 0, MAX_RECORD_BYTES).value_or(0));
  if (snapshot_ == nullptr) store_.require_work_ram(request, ram_to_begin(store_));
  if (request.refused()) return;
  const Unlocked unlocked(store_.lock, store_.now);
  bool whole = (offset != 0 && snapshot_ != nullptr) || begin();
  if (whole) {
    const std::string end = end_line(snapshot_->crc);
    Writer(reply, "record").add("size", snapshot_->size).add("crc", crc32(end, snapshot_->crc)).add("data", "");
    Base64Stream data([&](std::string_view text) { reply += text; });
    Window window(offset, offset + EXPORT_PIECE_BYTES, [&](std::string_view bytes) { data.add(bytes); });
    whole = write(window);
    window.add(end);
    data.flush();
    snapshot_->asked_at = store_.now;
  }
  if (!whole) refuse_for_unreadable(request);
  if (whole && offset + EXPORT_PIECE_BYTES < snapshot_->size) return;
  takes_saved_paintings_ = false;
  close();
  store_.collect_garbage();
}

bool Exporter::begin() {
  const Board &board = store_.board;
  close();
  if (!store_.review_held_lines()) return false;
  const RecordHeader header{.kind = "setup", .lineage = board.storage.lineage, .damaged = board.storage.damaged};
  snapshot_.reset(new Snapshot{header_line(header), store_.extras, board.storage.flash_room, FrozenLights(board)});
  Snapshot &snapshot = *snapshot_;
  for (size_t i = 0; i < board.strips.size(); i++) {
    SavedPainting &painting = snapshot.extras.paintings[i];
    const bool is_newer = board.strips[i].repainted || painting.lost;
    // A saved painting can differ from the pixels: it may be longer, or have whites.
    const SavedPainting painted = hash_painting(board.strips[i], store_.lock);
    snapshot.painted.push_back(is_newer ? !takes_saved_paintings_ : painted.blob == painting.blob);
    if (is_newer) painting.lost = painting.blob.empty();
    if (snapshot.painted.back()) painting = painted;
  }
  for (uint8_t section = 0; section < SECTION_COUNT; section++) {
    const std::optional<Blob> blob = Blob::of(section_of(source(), Section{section}));
    if (!blob) return false;
    snapshot.sections[section] = *blob;
  }
  Window all(0, SIZE_MAX, [&](std::string_view bytes) { snapshot.crc = crc32(bytes, snapshot.crc); });
  const bool whole = write(all);
  snapshot.size = all.size() + end_line(snapshot.crc).size();
  return whole;
}

SectionSource Exporter::source() const {
  return {store_.board, store_.blobs, snapshot_->extras, snapshot_->flash_room, &*snapshot_->lights};
}

bool Exporter::write(Window &window) {
  const Snapshot &snapshot = *snapshot_;
  const Sink add = [&](std::string_view bytes) { window.add(bytes); };
  window.add(snapshot.header);
  for (uint8_t section = 0; section < SECTION_COUNT; section++) {
    const Blob blob = snapshot.sections[section];
    if (window.skip(blob.size)) continue;
    if (!(snapshot.lights ? section_of(source(), Section{section})(add) : store_.blobs.read(blob, add))) return false;
  }
  // Before the paintings, since an import that is short of room leaves out the last blobs.
  bool whole = true;
  const auto write_blob = [&](Blob blob) { whole = whole && write_pieces(window, blob, {}); };
  if (snapshot.lights) each_library_blob(store_.board, write_blob);
  std::ranges::for_each(snapshot.library, write_blob);
  for (size_t i = 0; i < snapshot.painted.size(); i++) {
    const std::optional<size_t> strip = snapshot.painted[i] ? std::optional(i) : std::nullopt;
    if (!write_pieces(window, snapshot.extras.paintings[i].blob, strip)) return false;
  }
  std::ranges::for_each(snapshot.extras.held_blobs, write_blob);
  return whole;
}

bool Exporter::write_pieces(Window &window, Blob blob, std::optional<size_t> strip) {
  for (size_t index = 0; index < blob.pieces(); index++) {
    const std::string start = "\npiece blob=" + blob.name() + " index=" + std::to_string(index) + " data=";
    if (window.skip(start.size() + (blob.piece_size(index) + 2) / 3 * 4)) continue;
    window.add(start);
    Base64Stream data([&](std::string_view text) { window.add(text); });
    const Sink encode = [&](std::string_view bytes) { data.add(bytes); };
    const size_t first = index * Blob::PIECE_BYTES, end = first + Blob::PIECE_BYTES;
    if (strip) {
      write_painting(store_.board.strips[*strip], snapshot_->extras.paintings[*strip], store_.lock, encode, first, end);
    } else if (!store_.blobs.read(blob, encode, first, end)) {
      return false;
    }
    data.flush();
  }
  return true;
}

void Exporter::before(Change change) {
  if (snapshot_ == nullptr || change == Change::NOTHING) return;
  const Unlocked unlocked(store_.lock, store_.now);
  if (move_to_flash(change)) return;
  // The client sees another checksum, and starts again.
  takes_saved_paintings_ = change == Change::PAINTINGS;
  close();
  store_.collect_garbage();
}

bool Exporter::move_to_flash(Change change) {
  Snapshot &snapshot = *snapshot_;
  for (size_t i = 0; i < snapshot.painted.size(); i++) {
    const SavedPainting &painting = snapshot.extras.paintings[i];
    const Producer produce = [&](const Sink &sink) {
      write_painting(store_.board.strips[i], painting, store_.lock, sink);
      return true;
    };
    if (snapshot.painted[i] && !store_.saver.write_for_export(painting.blob, produce)) return false;
    snapshot.painted[i] = false;
  }
  if (change != Change::SETUP || !snapshot.lights) return true;
  for (uint8_t section = 0; section < SECTION_COUNT; section++) {
    const Producer produce = section_of(source(), Section{section});
    if (!store_.saver.write_for_export(snapshot.sections[section], produce)) return false;
  }
  snapshot.lights.reset();
  snapshot.library = library_blobs(store_.board);
  return true;
}

bool Exporter::is_stale() const { return snapshot_ != nullptr && store_.now - snapshot_->asked_at >= EXPORT_IDLE_US; }

bool Exporter::uses(Blob blob) const {
  return snapshot_ != nullptr && (snapshot_->extras.uses(blob) || std::ranges::count(snapshot_->sections, blob) != 0 ||
                                  std::ranges::count(snapshot_->library, blob) != 0);
}

}  // namespace pixels
