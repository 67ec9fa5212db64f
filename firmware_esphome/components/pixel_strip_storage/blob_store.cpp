#include "blob_store.h"

#include <algorithm>

namespace pixels {
namespace {

constexpr std::string_view DIGITS = "0123456789abcdef";
constexpr size_t SUFFIX_BYTES = 3;
/// Keys are erased in batches: they can't be erased while they are listed, and all of them would not fit in RAM.
constexpr size_t KEYS_A_ROUND = 48;

std::string key_of(std::string_view prefix, size_t index) {
  return std::string(prefix) + '.' + DIGITS[index >> 4 & 15] + DIGITS[index & 15];
}

/// Empty for a key that is no piece's, which may be another firmware's.
std::string_view prefix_of(std::string_view key) {
  if (key.size() <= SUFFIX_BYTES || key[key.size() - SUFFIX_BYTES] != '.') return {};
  const std::string_view prefix = key.substr(0, key.size() - SUFFIX_BYTES);
  const bool is_hash = key.size() == Flash::MAX_KEY_BYTES && prefix.find_first_not_of(DIGITS) == std::string_view::npos;
  return is_hash || std::ranges::count(BlobStore::DRAFTS, prefix) != 0 ? prefix : std::string_view();
}

}  // namespace

bool BlobStore::holds(Blob blob) const { return blob.empty() || std::ranges::count(whole_, blob) != 0; }

bool BlobStore::is_whole(std::string_view prefix) const {
  return std::ranges::any_of(whole_, [&](Blob blob) { return blob.hash_text() == prefix; });
}

void BlobStore::note_whole(Blob blob) {
  if (whole_.size() == whole_.capacity()) whole_.reserve(whole_.size() + 8);  // Or it would double.
  whole_.push_back(blob);
}

bool BlobStore::check(Blob blob) {
  if (holds(blob)) return true;
  if (Blob::of([&](const Sink &sink) { return read(blob, sink); }) != blob) return false;
  note_whole(blob);
  return true;
}

bool BlobStore::read(Blob blob, const Sink &sink, size_t first, size_t end) {
  end = std::min(end, blob.size);
  std::string piece;
  while (first < end) {
    const size_t index = first / Blob::PIECE_BYTES;
    piece.resize(blob.piece_size(index));
    if (!flash_.read(key_of(blob.hash_text(), index), piece)) return false;
    const std::string_view wanted = std::string_view(piece).substr(first % Blob::PIECE_BYTES, end - first);
    sink(wanted);
    first += wanted.size();
  }
  return true;
}

bool BlobStore::write(Blob blob, const Producer &produce) {
  if (holds(blob)) return true;
  if (blob.size > Blob::MAX_BYTES) return false;
  PieceWriter writer(*this, blob.hash_text());
  const bool produced = produce([&](std::string_view bytes) { writer.add(bytes); });
  writer.finish();
  if (!produced || writer.failed() || writer.blob() != blob) {
    writer.discard();
    return false;
  }
  note_whole(blob);
  return true;
}

bool BlobStore::adopt(std::string_view draft, Blob blob) {
  const bool adopted = write(blob, [&](const Sink &sink) {
    std::string piece;
    for (size_t index = 0; index < blob.pieces(); index++) {
      piece.resize(blob.piece_size(index));
      if (!flash_.read(key_of(draft, index), piece)) return false;
      flash_.erase(key_of(draft, index));
      sink(piece);
    }
    return true;
  });
  erase_pieces(draft, 0, blob.pieces());
  return adopted;
}

bool BlobStore::write_piece(std::string_view prefix, size_t index, std::string_view bytes) {
  sweep();
  // A whole blob is never written over, whatever a client says that its name is.
  if (is_whole(prefix)) return true;
  if (!flash_.write(key_of(prefix, index), bytes)) return false;
  written_ += Flash::cost(bytes.size());
  return true;
}

void BlobStore::erase_pieces(std::string_view prefix, size_t first, size_t end) {
  if (is_whole(prefix)) return;
  for (size_t index = first; index < end; index++) flash_.erase(key_of(prefix, index));
}

void BlobStore::abandon(Blob blob) { erase_pieces(blob.hash_text(), 0, blob.pieces()); }

void BlobStore::erase_unless(const std::function<bool(Blob)> &is_wanted) {
  for (size_t i = whole_.size(); i-- > 0;) {
    const Blob blob = whole_[i];
    if (is_wanted(blob)) continue;
    whole_.erase(whole_.begin() + static_cast<ptrdiff_t>(i));
    abandon(blob);
  }
}

void BlobStore::sweep() {
  std::vector<std::string> strays;
  while (!swept_) {
    strays.clear();
    strays.reserve(KEYS_A_ROUND);
    flash_.each_key([&](std::string_view key) {
      const std::string_view prefix = prefix_of(key);
      if (prefix.empty() || strays.size() == KEYS_A_ROUND) return;
      if (!is_whole(prefix)) strays.emplace_back(key);
    });
    for (const std::string &key : strays) flash_.erase(key);
    swept_ = strays.size() < KEYS_A_ROUND || flash_.size_of(strays[0]).has_value();
  }
}

size_t BlobStore::cost() const {
  size_t sum = 0;
  for (const Blob blob : whole_) sum += blob.cost();
  return sum;
}

void PieceWriter::add(std::string_view bytes) {
  hasher_.add(bytes);
  piece_.reserve(Blob::PIECE_BYTES);
  while (!bytes.empty()) {
    const std::string_view part = bytes.substr(0, Blob::PIECE_BYTES - piece_.size());
    piece_ += part;
    bytes.remove_prefix(part.size());
    if (piece_.size() == Blob::PIECE_BYTES) finish();
  }
}

void PieceWriter::finish() {
  if (!piece_.empty()) failed_ = failed_ || !blobs_->write_piece(prefix_, index_++, piece_);
  piece_.clear();
}

}  // namespace pixels
