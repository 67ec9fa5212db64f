#pragma once

#include <bit>
#include <functional>
#include <initializer_list>

#include "encoding.h"
#include "item_list.h"

namespace pixels {

using Names = std::span<const std::string_view>;

/// A number or a name behind a refusal, from which a client can word it in any language.
struct Figure {
  std::string_view key;
  int64_t value;
  std::string_view name = {};  ///< Given in place of `value`, unless it is empty.
};

/// One line, of a request or a record, and the first thing that was found wrong with it.
/// Each reader gives nullopt for a field that is absent or refused, so: read all, check `refused`, then act.
class Request {
 public:
  /// `line` must outlive this.
  explicit Request(std::string_view line);

  std::string_view word() const { return word_; }
  bool has(std::string_view key) const { return raw(key).has_value(); }
  void require(std::initializer_list<std::string_view> keys);

  /// Refuses a value of over MAX_VALUE_BYTES: those that may be long are read with `list`, or `bytes` in parts.
  std::optional<std::string> text(std::string_view key);
  /// Empty if it is absent or refused.
  ItemList list(std::string_view key);
  std::optional<int64_t> number(std::string_view key, int64_t min, int64_t max);
  std::optional<bool> flag(std::string_view key);
  std::optional<size_t> choice(std::string_view key, Names names);
  std::optional<Rgbw8> color(std::string_view key);
  std::optional<std::string> bytes(std::string_view key);
  /// The same in small parts, for a long value. Returns their length in all. `take` may be empty; it gets no part of a
  /// value that is refused.
  std::optional<size_t> bytes(std::string_view key, const std::function<void(std::string_view)> &take);
  /// What a person typed, without the spaces around it.
  std::optional<std::string> name(std::string_view key);
  std::optional<std::string> slug(std::string_view key);

  /// Only the first refusal counts. Returns nullopt, so that a reader can return it.
  /// Home Assistant words a refusal from its code, field and figures: a new one needs a rule in errors/refusals.py.
  std::nullopt_t refuse(std::string_view code, std::string_view field, const std::string &message,
                        std::initializer_list<Figure> figures = {});
  bool refused() const { return !refusal_.empty(); }
  /// Whether it has a field that no reader has asked for.
  bool has_unread_fields() const { return static_cast<size_t>(std::popcount(read_)) != fields_.size(); }
  /// The `error` line.
  const std::string &refusal() const { return refusal_; }

 private:
  std::optional<std::string_view> raw(std::string_view key) const;
  /// The same, if its escapes are well formed.
  std::optional<std::string_view> checked(std::string_view key);

  std::string_view word_;
  std::vector<std::string_view> fields_;  ///< Each `key=value`.
  mutable uint64_t read_ = 0;             ///< A bit for each field.
  std::string refusal_;
};

}  // namespace pixels
