#pragma once

#include "records.h"

namespace pixels {

/// The checksums of the two records that 0.1.0 keeps; 0 for one that isn't there.
struct OldRecordSums {
  uint32_t setup = 0, state = 0;
  bool operator==(const OldRecordSums &) const = default;
};

/// The one key that says which blobs hold the lines. Writing it commits a save.
struct Head {
  static constexpr std::string_view KEY = "head";

  /// nullopt if it isn't there, isn't whole or is of a later format.
  static std::optional<Head> read(Flash &flash);
  std::string text() const;
  bool operator==(const Head &) const = default;

  uint32_t lineage = 0;
  bool damaged = false;
  std::vector<Blob> parts;  ///< One for each Section, unless `imported` or written by another firmware.
  bool imported = false;    ///< The one part is an import, which wins over the YAML.
  OldRecordSums merged;
};

}  // namespace pixels
