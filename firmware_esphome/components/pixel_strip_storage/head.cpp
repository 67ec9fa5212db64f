#include "head.h"

namespace pixels {
namespace {

/// Leaves a later firmware room for more parts.
constexpr size_t MAX_HEAD_BYTES = 1024;

}  // namespace

std::optional<Head> Head::read(Flash &flash) {
  const size_t size = flash.size_of(KEY).value_or(0);
  if (size > MAX_HEAD_BYTES) return std::nullopt;
  std::string record(size, '\0');
  const std::optional<RecordHeader> header = flash.read(KEY, record) ? check_record(record) : std::nullopt;
  if (!header || header->format != RECORD_FORMAT || header->kind != KEY) return std::nullopt;

  const std::string_view rest = std::string_view(record).substr(record.find('\n') + 1);
  Request line(rest.substr(0, rest.find('\n')));
  line.require({"parts"});
  Head head;
  head.lineage = header->lineage;
  head.damaged = header->damaged;
  head.imported = line.flag("imported").value_or(false);
  head.merged.setup = static_cast<uint32_t>(line.number("old_setup", 0, UINT32_MAX).value_or(0));
  head.merged.state = static_cast<uint32_t>(line.number("old_state", 0, UINT32_MAX).value_or(0));
  const std::string parts = line.text("parts").value_or("");
  if (std::ranges::count(parts, ',') >= 32) return std::nullopt;
  for (const std::string_view name : split(parts, ',')) {
    const std::optional<Blob> part = name.empty() ? Blob{} : Blob::named(name);
    if (!part) return std::nullopt;
    head.parts.push_back(*part);
  }
  return line.refused() ? std::nullopt : std::optional(head);
}

std::string Head::text() const {
  std::string names;
  for (const Blob &part : parts) {
    if (&part != parts.data()) names += ',';
    if (!part.empty()) names += part.name();
  }
  std::string record = header_line({.kind = std::string(KEY), .lineage = lineage, .damaged = damaged});
  Writer line(record, "lines");
  line.add("parts", names);
  if (imported) line.add("imported", true);
  if (merged != OldRecordSums{}) line.add("old_setup", merged.setup).add("old_state", merged.state);
  return record + end_line(crc32(record));
}

}  // namespace pixels
