#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "pixel_strip_model/blob.h"
#include "pixel_strip_model/encoding.h"

namespace fuzz {

inline pixels::Blob blob_of(std::string_view bytes) {
  pixels::Hasher hasher;
  hasher.add(bytes);
  return hasher.blob();
}

/// A fuzzer can't guess a hash, so an input has a blob's text between braces, with `;` for a line feed.
/// Adds each to `blobs`, and returns the text with what `stand_in` makes of it in its place.
template <typename StandIn>
std::string with_blobs_replaced(std::string_view text, std::vector<std::string> &blobs, StandIn stand_in) {
  std::string replaced;
  for (size_t open, close; (close = text.find('}', open = text.find('{'))) != text.npos;) {
    std::string &blob = blobs.emplace_back(text.substr(open + 1, close - open - 1));
    std::ranges::replace(blob, ';', '\n');
    (replaced += text.substr(0, open)) += stand_in(blob);
    text.remove_prefix(close + 1);
  }
  return replaced += text;
}

/// For requests: braces become the fields of a `put`, and a `$` the name of the latest blob.
inline std::string as_request(std::string_view line, std::vector<std::string> &blobs) {
  std::string request = with_blobs_replaced(line, blobs, [](std::string_view blob) {
    return "blob=" + blob_of(blob).name() + " offset=0 data=" + pixels::to_base64(pixels::bytes_of(std::span(blob)));
  });
  const size_t at = request.find('$');
  return at == request.npos || blobs.empty() ? request : request.replace(at, 1, blob_of(blobs.back()).name());
}

}  // namespace fuzz
