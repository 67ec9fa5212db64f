#include "request.h"

#include <algorithm>

#include "config.h"
#include "writer.h"

namespace pixels {
namespace {

constexpr size_t MAX_FIELDS = 64;

/// The start of a value, cut between characters, to show in an error.
std::string excerpt(std::string_view escaped) {
  const std::string text = cut_to(unescape(escaped, MAX_NAME_BYTES + 1).value_or(""), MAX_NAME_BYTES);
  return is_plain_text(text) ? text : "";
}

}  // namespace

Request::Request(std::string_view line) {
  if (line.size() > 0 && line.back() == '\n') line.remove_suffix(1);
  if (line.find('\n') != std::string_view::npos) refuse("malformed", "", "a request is one line");
  fields_.reserve(std::min(MAX_FIELDS, static_cast<size_t>(std::count(line.begin(), line.end(), ' '))));
  while (!line.empty() && !refused()) {
    const std::string_view part = line.substr(0, line.find(' '));
    line.remove_prefix(std::min(line.size(), part.size() + 1));
    const size_t equals = part.find('=');
    if (part.empty()) continue;
    if (word_.empty()) {
      word_ = part;
    } else if (equals == 0 || equals == std::string_view::npos) {
      refuse("malformed", "", "fields are written key=value, with %20 for a space");
    } else if (fields_.size() == MAX_FIELDS) {
      refuse("too_long", "", "a request has at most " + std::to_string(MAX_FIELDS) + " fields");
    } else {
      fields_.push_back(part);
    }
  }
  if (word_.empty()) refuse("malformed", "", "the request is empty");
}

std::optional<std::string_view> Request::raw(std::string_view key) const {
  for (size_t i = 0; i < fields_.size(); i++) {
    if (!fields_[i].starts_with(key) || fields_[i].find('=') != key.size()) continue;
    read_ |= uint64_t{1} << i;
    return fields_[i].substr(key.size() + 1);
  }
  return std::nullopt;
}

void Request::require(std::initializer_list<std::string_view> keys) {
  for (const std::string_view key : keys) {
    if (!has(key)) refuse("missing", key, "is required");
  }
}

std::optional<std::string_view> Request::checked(std::string_view key) {
  const std::optional<std::string_view> value = raw(key);
  return !value || unescaped_size(*value) ? value : refuse("malformed", key, "has a % without two hexadecimal digits");
}

std::optional<std::string> Request::text(std::string_view key) {
  const std::optional<std::string_view> value = checked(key);
  if (!value) return std::nullopt;
  if (unescaped_size(*value) > MAX_VALUE_BYTES) return refuse("too_long", key, "is far too long");
  return unescape(*value);
}

ItemList Request::list(std::string_view key) { return ItemList(checked(key).value_or("")); }

std::optional<int64_t> Request::number(std::string_view key, int64_t min, int64_t max) {
  const std::optional<std::string> value = text(key);
  if (!value) return std::nullopt;
  const std::optional<int64_t> result = to_number(*value);
  if (result && *result >= min && *result <= max) return result;
  const std::string range = std::to_string(min) + " to " + std::to_string(max);
  return result ? refuse("out_of_range", key, "must be " + range, {{"min", min}, {"max", max}})
                : refuse("invalid", key, "must be a whole number from " + range);
}

std::optional<bool> Request::flag(std::string_view key) {
  static constexpr std::string_view SWITCH[] = {"0", "1"};
  const std::optional<size_t> index = choice(key, SWITCH);
  return index ? std::optional(*index == 1) : std::nullopt;
}

std::optional<size_t> Request::choice(std::string_view key, Names names) {
  const std::optional<std::string> value = text(key);
  if (!value) return std::nullopt;
  std::string all;
  for (size_t i = 0; i < names.size(); i++) {
    if (names[i] == *value) return i;
    (all += i ? ", " : "") += names[i];
  }
  return refuse("invalid", key, "must be one of " + all);
}

std::optional<Rgbw8> Request::color(std::string_view key) {
  const std::optional<std::string> value = text(key);
  if (!value) return std::nullopt;
  const std::optional<Rgbw8> result = color_from_hex(*value);
  return result ? result : refuse("invalid", key, "must be rrggbb or rrggbbww");
}

std::optional<std::string> Request::bytes(std::string_view key) {
  const std::optional<size_t> size = bytes(key, {});
  if (!size) return std::nullopt;
  std::string all;
  all.reserve(*size);
  decode_base64(*raw(key), [&](std::string_view part) { all += part; });
  return all;
}

std::optional<size_t> Request::bytes(std::string_view key, const std::function<void(std::string_view)> &take) {
  const std::optional<std::string_view> value = checked(key);
  if (!value) return std::nullopt;
  size_t size = 0;
  if (!decode_base64(*value, [&](std::string_view part) { size += part.size(); })) {
    return refuse("invalid", key, "must be base64");
  }
  if (take) decode_base64(*value, take);
  return size;
}

std::optional<std::string> Request::name(std::string_view key) {
  std::optional<std::string> value = text(key);
  if (!value) return std::nullopt;
  value->erase(value->find_last_not_of(' ') + 1);
  value->erase(0, value->find_first_not_of(' '));
  if (value->size() > MAX_NAME_BYTES) {
    return refuse("too_long", key, "holds at most " + std::to_string(MAX_NAME_BYTES) + " bytes");
  }
  if (value->empty() || !is_plain_text(*value)) return refuse("invalid", key, "must be some text, on one line");
  return value;
}

std::optional<std::string> Request::slug(std::string_view key) {
  std::optional<std::string> value = text(key);
  if (!value) return std::nullopt;
  if (value->size() > MAX_ID_BYTES) {
    return refuse("too_long", key, "holds at most " + std::to_string(MAX_ID_BYTES) + " characters");
  }
  return is_slug(*value) ? value : refuse("invalid", key, "must be made of a-z, 0-9 and _");
}

std::nullopt_t Request::refuse(std::string_view code, std::string_view field, const std::string &message,
                               std::initializer_list<Figure> figures) {
  if (refused()) return std::nullopt;
  Writer line(refusal_, "error");
  line.add("code", code);
  if (field.empty()) {
    line.add("message", message);
  } else {
    line.add("field", field).add("value", excerpt(raw(field).value_or("")));
    line.add("message", std::string(field) + " " + message);
  }
  for (const Figure &figure : figures) {
    figure.name.empty() ? line.add(figure.key, figure.value) : line.add(figure.key, figure.name);
  }
  return std::nullopt;
}

}  // namespace pixels
