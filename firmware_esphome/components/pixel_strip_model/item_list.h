#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pixels {

/// Cuts an escaped value at its first `separator`, escaped or not: returns what is before it, and leaves what is after.
/// nullopt if there is none.
std::optional<std::string_view> cut_at(std::string_view &escaped, char separator);
/// An id, a key or a number, unescaped. Empty if it is too long to be one.
std::string short_text(std::string_view escaped);

/// A comma-separated list, parsed in place, so that its length costs no memory.
class ItemList {
 public:
  ItemList() = default;
  /// `escaped` must outlive this.
  explicit ItemList(std::string_view escaped) : escaped_(escaped) {}

  class Iterator {
   public:
    Iterator() = default;
    explicit Iterator(std::string_view escaped) : rest_(escaped) { ++*this; }
    std::string operator*() const { return short_text(*item_); }
    Iterator &operator++();
    bool operator==(const Iterator &other) const { return item_.has_value() == other.item_.has_value(); }

   private:
    std::optional<std::string_view> item_, rest_;
  };

  Iterator begin() const { return empty() ? end() : Iterator(escaped_); }
  Iterator end() const { return {}; }
  bool empty() const { return escaped_.empty(); }
  size_t size() const;
  bool holds(std::string_view item) const;
  std::string_view escaped() const { return escaped_; }

 private:
  std::string_view escaped_;
};

}  // namespace pixels
