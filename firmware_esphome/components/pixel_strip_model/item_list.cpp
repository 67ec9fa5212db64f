#include "item_list.h"

#include <utility>

#include "config.h"
#include "encoding.h"

namespace pixels {

std::optional<std::string_view> cut_at(std::string_view &escaped, char separator) {
  for (size_t at = 0; at < escaped.size();) {
    const size_t length = at;
    if (next_byte(escaped, at) != separator) continue;
    return std::exchange(escaped, escaped.substr(at)).substr(0, length);
  }
  return std::nullopt;
}

std::string short_text(std::string_view escaped) {
  std::string text = unescape(escaped, MAX_NAME_BYTES + 1).value_or("");
  return text.size() > MAX_NAME_BYTES ? "" : text;
}

ItemList::Iterator &ItemList::Iterator::operator++() {
  item_ = rest_ ? cut_at(*rest_, ',') : std::nullopt;
  if (!item_) item_ = std::exchange(rest_, std::nullopt);
  return *this;
}

size_t ItemList::size() const {
  size_t count = 0;
  for (Iterator item = begin(); item != end(); ++item) count++;
  return count;
}

bool ItemList::holds(std::string_view item) const {
  for (const std::string &each : *this) {
    if (each == item) return true;
  }
  return false;
}

}  // namespace pixels
