#include "setup_store.h"

#include "../pixel_strip_model/library.h"
#include "migration.h"

namespace pixels {
namespace {

/// Keeps the `storage` item within a reply.
constexpr size_t MAX_LISTED_BYTES = 512;

void count_held(Board &board, Request &line, HeldReport &held) {
  const std::string_view word = line.word();
  held.presets += word == "preset";
  held.palettes += word == "palette";
  held.playlists += word == "playlist";
  held.effects += word == "effect";
  held.zones += word == "zone" && board.find_strip(line.text("strip").value_or("")) != nullptr;
  if (word != "light" || !line.has("switched_on") || held.strips.size() > MAX_LISTED_BYTES) return;
  const std::optional<std::string> id = line.slug("id");
  if (id && !ItemList(held.strips).holds(*id)) append_item(held.strips, *id);
}

}  // namespace

void SetupStore::tick() {
  if (!exporter.is_stale() && !importer.is_stale() && !upload.is_stale()) return;
  const Unlocked unlocked(lock, now);
  if (exporter.is_stale()) exporter.close();
  if (importer.is_stale()) importer.close();
  if (upload.is_stale()) upload.close();
  collect_garbage();
}

bool SetupStore::review_held_lines() {
  HeldReport found;
  std::vector<Blob> named;
  const auto review = [&](Request &line, uint32_t since, bool is_unplaced) {
    const std::optional<uint32_t> rev = revision_of(board, line);
    if (rev ? *rev > since : !is_unplaced) return false;
    if (!rev) count_held(board, line, found);
    const std::optional<Blob> blob = read_blob(line);
    if (blob && named.size() < BlobStore::MAX_NAMED && !std::ranges::count(named, *blob) && blobs.check(*blob)) {
      named.push_back(*blob);
    }
    return true;
  };
  if (!extras.unplaced.keep_if(blobs, [&](Request &line, uint32_t since) { return review(line, since, true); }) ||
      !extras.partial.keep_if(blobs, [&](Request &line, uint32_t since) { return review(line, since, false); })) {
    return false;
  }
  held = std::move(found);
  extras.held_blobs = std::vector(named.begin(), named.end());  // With no spare room.
  return true;
}

void SetupStore::require_work_ram(Request &request, size_t bytes) const {
  if (board.heap != nullptr && board.heap->free_bytes_now() < bytes) {
    request.refuse("no_memory", "", "the board has too little free memory to copy or restore its set-up");
  }
}

void SetupStore::require_wear_budget(Request &request) const {
  if (saver.may_write_setup()) return;
  request.refuse("too_often", "", "so much has been saved lately that the flash would wear out; try again later");
}

void SetupStore::forget_surplus() {
  const Unlocked unlocked(lock, now);
  extras.unplaced.keep_if(blobs, [&](Request &line, uint32_t) {
    HeldReport counted;
    count_held(board, line, counted);
    return counted.surplus() == 0;
  });
  for (StripModel &strip : board.strips) strip.zones_without_room.reset();
  review_held_lines();
  board.storage.held = held;
}

void SetupStore::collect_garbage() {
  blobs.erase_unless([&](Blob blob) {
    return library_uses(board, blob) || saver.uses(blob) || extras.uses(blob) || exporter.uses(blob) ||
           importer.uses(blob) || upload.uses(blob);
  });
}

size_t SetupStore::flash_total() {
  const size_t head = Flash::cost(flash.size_of(Head::KEY).value_or(0));
  return flash.usage().free_bytes + blobs.cost() + head + old_records_cost(flash) + importer.cost() + upload.cost();
}

void refuse_for_unreadable(Request &request) { request.refuse("flash_failed", "", "the board can't read its flash"); }

void refuse_for_failure(Request &request) {
  request.refuse("flash_failed", "", "the board can't write to its flash; its log has the cause");
}

}  // namespace pixels
