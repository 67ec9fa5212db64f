#pragma once

#include "blob.h"
#include "request.h"

namespace pixels {

/// The blob that a field names.
inline std::optional<Blob> read_blob(Request &request, std::string_view key = "blob") {
  const std::optional<std::string> name = request.text(key);
  if (!name) return std::nullopt;
  const std::optional<Blob> blob = Blob::named(*name);
  if (blob) return blob;
  return request.refuse(
      "invalid", key,
      "must be twelve hexadecimal digits, a hyphen and a size from 1 to " + std::to_string(Blob::MAX_BYTES));
}

}  // namespace pixels
