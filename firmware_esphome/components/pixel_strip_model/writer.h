#pragma once

#include <concepts>

#include "encoding.h"

namespace pixels {

/// Adds one line to a text: `Writer(text, "light").add("id", id).add("on", true);`
class Writer {
 public:
  Writer(std::string &out, std::string_view word) : out_(out) {
    if (!out_.empty()) out_ += '\n';
    out_ += word;
  }

  Writer &add(std::string_view key, std::string_view text) {
    ((out_ += ' ') += key) += '=';
    append_escaped(out_, text);
    return *this;
  }
  Writer &add(std::string_view key, std::integral auto number) {
    return add(key, std::to_string(static_cast<long long>(number)));
  }

  /// Goes on with the last field's value.
  Writer &extend(std::string_view text) {
    append_escaped(out_, text);
    return *this;
  }
  /// In base64. More may follow with `append_base64`, until the next field.
  Writer &add_bytes(std::string_view key, std::span<const uint8_t> bytes) {
    add(key, "");
    append_base64(out_, bytes);
    return *this;
  }

 private:
  std::string &out_;
};

}  // namespace pixels
