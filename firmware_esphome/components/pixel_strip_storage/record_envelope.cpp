#include "records.h"

// A record's first and last lines, which are the same in every format.

namespace pixels {

std::string header_line(const RecordHeader &header) {
  std::string text;
  Writer line(text, "record");
  line.add("format", header.format).add("kind", header.kind).add("generation", header.generation);
  line.add("lineage", header.lineage).add("damaged", header.damaged);
  return text;
}

std::string end_line(uint32_t crc) { return "\nend crc=" + std::to_string(crc); }

std::optional<RecordHeader> read_header(Request &line) {
  line.require({"format", "kind", "generation", "lineage"});
  const RecordHeader header{.format = line.number("format", 1, INT32_MAX).value_or(0),
                            .kind = line.slug("kind").value_or(""),
                            .generation = static_cast<uint32_t>(line.number("generation", 0, UINT32_MAX).value_or(0)),
                            .lineage = static_cast<uint32_t>(line.number("lineage", 0, UINT32_MAX).value_or(0)),
                            .damaged = line.flag("damaged").value_or(false)};
  return line.word() != "record" || line.refused() ? std::nullopt : std::optional(header);
}

bool is_end(Request &line, uint32_t crc) { return line.word() == "end" && line.number("crc", 0, UINT32_MAX) == crc; }

std::optional<RecordHeader> check_record(std::string_view record) {
  const size_t last = record.rfind('\n');
  if (last == std::string_view::npos) return std::nullopt;
  Request head(record.substr(0, record.find('\n'))), end(record.substr(last + 1));
  return is_end(end, crc32(record.substr(0, last))) ? read_header(head) : std::nullopt;
}

}  // namespace pixels
