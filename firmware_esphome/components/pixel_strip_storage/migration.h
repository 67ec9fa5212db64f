#pragma once

#include "head.h"

// The two records of format 1, which 0.1.0 reads and writes. They are only ever read and erased here.

namespace pixels {

struct Migration {
  OldRecordSums merged;                ///< For the head.
  std::optional<RecordHeader> header;  ///< The set-up record's, if that was merged now.
  bool changed = false;                ///< Something was merged.
  bool damaged = false;                ///< A record that has not been merged yet can't be read.
  bool postponed = false;              ///< There was no RAM to read one, so they must stay.
};

/// Merges in the old records that differ from those that were last merged. NVS can only read them whole.
Migration merge_old_records(Board &board, Flash &flash, BlobStore &blobs, StoredExtras &extras, OldRecordSums last,
                            Micros now);
/// The room that they take.
size_t old_records_cost(Flash &flash);
void erase_old_records(Flash &flash);

}  // namespace pixels
