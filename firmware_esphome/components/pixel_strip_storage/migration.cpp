#include "migration.h"

#include "../pixel_strip_model/lights.h"

namespace pixels {
namespace {

constexpr std::string_view SETUP = "setup", STATE = "state";
constexpr size_t MAX_OLD_RECORD_BYTES = 53248;

struct OldRecord {
  std::shared_ptr<std::string> text;
  std::optional<RecordHeader> header;  ///< Unless it is damaged.
  uint32_t sum = 0;
};

/// nullopt if there is no RAM for it.
std::optional<OldRecord> read_old(const Board &board, Flash &flash, std::string_view key) {
  const std::optional<size_t> stored = flash.size_of(key);
  if (!stored) return OldRecord{};
  const size_t size = *stored <= MAX_OLD_RECORD_BYTES ? *stored : 0;
  if (!board.has_ram_for(size) || (board.heap != nullptr && board.heap->largest_block() <= size)) return std::nullopt;
  OldRecord record{std::make_shared<std::string>(size, '\0'), {}};
  if (flash.read(key, *record.text)) record.header = check_record(*record.text);
  if (record.header && (record.header->format != 1 || record.header->kind != key)) record.header.reset();
  record.sum = std::max<uint32_t>(1, crc32(*record.text));
  return record;
}

}  // namespace

Migration merge_old_records(Board &board, Flash &flash, BlobStore &blobs, StoredExtras &extras, OldRecordSums last,
                            Micros now) {
  Migration result;
  const std::optional<OldRecord> setup = read_old(board, flash, SETUP);
  const std::optional<OldRecord> state = setup ? read_old(board, flash, STATE) : std::nullopt;
  if (!state) {
    result.merged = last;
    result.postponed = true;
    return result;
  }
  result.merged = {setup->sum, state->sum};
  const bool new_setup = setup->sum != 0 && setup->sum != last.setup;
  const bool new_state = state->sum != 0 && state->sum != last.state;
  result.damaged = ((new_setup || new_state) && !setup->header) || (new_state && !state->header);
  if (!setup->header) return result;

  std::vector<StoredText> texts;
  if (new_setup) texts.push_back({{}, setup->text});
  // A set-up record includes the state, so a state record of an earlier generation is out of date.
  const bool state_counts = state->header && state->header->generation == setup->header->generation;
  if ((new_setup || new_state) && state_counts) texts.push_back({{}, state->text});
  if (texts.empty()) return result;

  // Stamp the held lines first, so that the merge counts as a later change and replaces a newer firmware's line.
  refresh_all(board, now);
  extras.unplaced.stamp(board.rev());
  extras.partial.stamp(board.rev());
  load_lines(board, blobs, extras, texts, {.merges = true}, now);
  result.changed = true;
  if (new_setup) result.header = setup->header;
  return result;
}

size_t old_records_cost(Flash &flash) {
  size_t cost = 0;
  for (const std::string_view key : {SETUP, STATE}) {
    if (const std::optional<size_t> size = flash.size_of(key)) cost += Flash::cost(*size);
  }
  return cost;
}

void erase_old_records(Flash &flash) {
  flash.erase(STATE);
  flash.erase(SETUP);
}

}  // namespace pixels
