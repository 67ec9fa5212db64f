#include "flash_room.h"
#include "setup_store.h"

namespace pixels {
namespace {

constexpr Micros UPLOAD_IDLE_US = 300'000'000;

}  // namespace

void Upload::take(Request &request) {
  // All of it: decoding and hashing a piece take longer than a frame.
  const Unlocked unlocked(store_.lock, store_.now);
  request.require({"blob", "offset", "data"});
  const Blob blob = read_blob(request).value_or(Blob{});
  const auto offset = static_cast<size_t>(request.number("offset", 0, Blob::MAX_BYTES).value_or(0));
  const size_t length = request.bytes("data", {}).value_or(0);
  if (offset != 0 && (!writer_ || blob != blob_ || offset != writer_->blob().size)) {
    request.refuse("out_of_range", "offset", "must be 0, or where the last piece ended");
  }
  if (offset + length > blob.size) request.refuse("out_of_range", "data", "goes past the blob's size");
  if (offset == 0 && !store_.blobs.holds(blob)) {
    require_flash(store_.board, request, blob.cost());
    store_.require_wear_budget(request);
  }
  if (request.refused()) return;
  if (offset + length == blob.size) {
    Hasher hasher = offset != 0 ? writer_->hasher() : Hasher();
    request.bytes("data", [&](std::string_view bytes) { hasher.add(bytes); });
    if (hasher.blob() != blob) request.refuse("damaged", "blob", "is not the name of these bytes");
  }
  if (request.refused()) return;

  if (offset == 0) {
    close();
    blob_ = blob;
    store_.collect_garbage();
    writer_.emplace(store_.blobs, blob.hash_text());
  }
  heard_at_ = store_.now;
  request.bytes("data", [&](std::string_view bytes) { writer_->add(bytes); });
  const bool is_last = offset + length == blob.size;
  if (is_last) writer_->finish();
  if (writer_->failed() || (is_last && !store_.blobs.check(blob))) {
    refuse_for_failure(request);
    close();
  }
  if (is_last) writer_.reset();
  store_.saver.charge_setup();
}

bool Upload::is_stale() const { return !blob_.empty() && store_.now - heard_at_ >= UPLOAD_IDLE_US; }

void Upload::close() {
  store_.blobs.abandon(blob_);
  writer_.reset();
  blob_ = {};
}

}  // namespace pixels
