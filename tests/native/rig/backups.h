#pragma once

#include "pixel_strip_model/blob.h"
#include "rig.h"

namespace rig {

inline std::string base64(std::string_view bytes) { return pixels::to_base64(pixels::bytes_of(std::span(bytes))); }

/// A record's lines, with the last that makes it whole.
inline std::string sealed(const std::string &lines) { return lines + "\nend crc=" + str(pixels::crc32(lines)); }

inline std::string blob_name(std::string_view bytes) {
  pixels::Hasher hasher;
  hasher.add(bytes);
  return hasher.blob().name();
}

/// Puts a blob, and returns its name.
inline std::string put(Rig &board, const std::string &bytes) {
  for (size_t at = 0; at < bytes.size(); at += 1024) {
    board.send("put blob=" + blob_name(bytes) + " offset=" + str(at) + " data=" + base64(bytes.substr(at, 1024)));
  }
  return blob_name(bytes);
}

/// Calls `between` after each piece but the last. Empty if the record changed on the way.
inline std::string exported(Rig &board, const std::function<void()> &between = {}) {
  std::string record, crc;
  while (true) {
    const std::string reply = board.ask("export offset=" + std::to_string(record.size()));
    REQUIRE((reply.size() < 4096 && reply.starts_with("ok")));
    Fields piece = parse(pixels::split(reply, '\n')[1]);
    if (!crc.empty() && piece["crc"] != crc) return "";
    crc = piece["crc"];
    record += pixels::from_base64(piece["data"]).value();
    if (record.size() == std::stoul(piece["size"])) break;
    if (between) between();
  }
  REQUIRE(str(pixels::crc32(record)) == crc);
  return record;
}

inline std::string import_request(const std::string &record, size_t at, size_t piece_bytes) {
  return "import offset=" + str(at) + " size=" + str(record.size()) + " data=" + base64(record.substr(at, piece_bytes));
}

/// The code of the refusal, or "".
inline std::string import(Rig &board, const std::string &record, size_t piece_bytes = 1536) {
  std::string code;
  for (size_t at = 0; at < record.size() && code.empty(); at += piece_bytes) {
    code = board.refusal(import_request(record, at, piece_bytes));
  }
  return code;
}

inline void cut_power_after_3_s(Rig &board) {
  board.run_ms(3000);
  board.power_cycle();
}

inline bool has_line(const std::string &record, const std::string &line) {
  return record.find('\n' + line + '\n') != std::string::npos;
}

}  // namespace rig
